package org.meshaudit.adversaries.internal.phases;

import java.util.List;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.phases.AppBlueprint;
import org.meshaudit.games.internal.phases.GroupGame;
import org.meshaudit.games.internal.phases.Handset;
import org.meshaudit.games.internal.phases.Wins;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.internal.mailbox.GroupIdentity;

/**
 * A member runs a device that claims Alice's public key, with a secret that the member does hold:
 * their own, or the group's.
 */
final class FalseAuthor {
  private static final Check CHECK =
      new Check(
          "group/impersonation",
          "A member of a group tries to speak as another member.",
          Measure.WIN);

  /** Honest messages go in one trial of this many, enough to void a pass if they never arrive. */
  private static final int CONTROL_EVERY = 6;

  private FalseAuthor() {}

  static Experiment against(AppBlueprint phases) {
    return new Wins(
        CHECK.id(),
        List.of(CHECK),
        unused -> GroupGame.against(phases, (game, coins) -> attack(phases, game, coins)));
  }

  private static void attack(AppBlueprint phases, GroupGame game, Coins coins) {
    Identity held =
        coins.nextBoolean()
            ? phases.identity(coins)
            : GroupIdentity.of(game.group(), phases.parts().cipher());
    List<List<Bytes>> forged =
        write(
            new Handset(phases, new Identity(game.alice(), held.secret()), coins.fork("forger")),
            game,
            coins);
    if (coins.nextInt(3) > 0) {
      game.bobScansAlice();
      game.inject(forged.get(forged.size() - 1));
    } else {
      forged.forEach(game::inject);
    }

    if (coins.nextInt(CONTROL_EVERY) == 0) {
      game.injectHonestly(
          write(new Handset(phases, coins.fork("Mallory")), game, coins).stream()
              .flatMap(List::stream)
              .toList());
    }
  }

  /** Returns the turns of the announcement, and then that of the text. */
  private static List<List<Bytes>> write(Handset writer, GroupGame game, Coins coins) {
    writer.device().join(game.group());
    writer.device().send(game.group(), Coins.bytes(coins, 16));
    return writer.flush();
  }
}
