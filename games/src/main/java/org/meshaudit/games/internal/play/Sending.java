package org.meshaudit.games.internal.play;

import java.util.function.Consumer;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;

/** Setup and messaging as all won-or-lost games have them: every query is sent as asked. */
final class Sending {
  private Sending() {}

  static Network play(OpenTarget arena, Consumer<SendingGame> adversary, Coins coins) {
    Network network = new Network(arena, coins.fork("challenger"));
    AdversaryHandle.play(
        network,
        coins.fork("adversary"),
        adversary,
        query -> query.zero().ifPresent(message -> network.post(query.sender(), message, true)));
    return network;
  }

  /** Returns the transcript, which records an abort if the adversary broke {@code rule}. */
  static Transcript enforce(Network network, boolean broken, String rule) {
    try {
      network.abortIf(broken, rule);
    } catch (Abort e) {
      // The adversary has finished, so there is nothing to unwind.
    }
    return network.transcript();
  }

  static boolean hasMalicious(Network network) {
    return !network.view().parties().stream().allMatch(Party::isHonest);
  }
}
