package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.Transcript.Posted;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.SendingGame;

/**
 * The adversary picks graphs and messages among honest devices, and wins if a message with a good
 * path does not arrive. When it has finished, the challenger plays on in the last graph.
 */
final class Delivery implements WinChallenger {
  /** A link is allowed this many times what the target says that it needs. */
  static final int PATIENCE_HOPS = 4;

  private record Owed(Posted posted, int due) {}

  @Override
  public Result play(OpenTarget arena, Consumer<SendingGame> adversary, Coins coins) {
    Network network = Sending.play(arena, adversary, coins);
    Pace pace = network.pace();
    List<Transcript.Round> rounds = network.transcript().rounds();
    GoodPaths paths =
        new GoodPaths(
            Stream.concat(rounds.stream().map(Transcript.Round::graph), Stream.of(network.graph()))
                .toList(),
            PATIENCE_HOPS * pace.hop());
    boolean stores =
        WhiteBox.blueprintOf(arena.target()).filter(Blueprint::storesAndForwards).isPresent();
    boolean skipped =
        rounds.stream().anyMatch(round -> round.nowMs() != round.number() * Game.ROUND.toMillis());
    Transcript played =
        Sending.enforce(
            network,
            Sending.hasMalicious(network) || skipped || !(stores || paths.isFixed()),
            "delivery is played among honest devices, with no jump of the clock, and in a fixed graph unless the target is known to store and forward");
    if (played.abort().isPresent()) {
      return Result.aborted(played);
    }

    List<Owed> owed = new ArrayList<>();
    for (Posted posted : played.posted()) {
      int due =
          paths.due(
              posted.sender(),
              posted.round() + (posted.ahead() + 1) * pace.turn(),
              posted.message().to());
      if (due < (long) posted.round() + pace.keep()) {
        owed.add(new Owed(posted, due));
      }
    }
    owed.sort(Comparator.comparingInt(Owed::due));
    boolean idle = owed.isEmpty();
    settle(owed, played.accepted());
    while (!owed.isEmpty() && network.view().rounds() < owed.get(0).due()) {
      settle(owed, Transcript.accepted(network.round(), network.view()));
    }
    return new Result(
        network.transcript(), owed.stream().findFirst().map(lost -> tell(lost, played)), idle);
  }

  private static void settle(List<Owed> owed, List<Transcript.Accepted> accepted) {
    for (Transcript.Accepted arrival : accepted) {
      owed.removeIf(
          each ->
              each.posted().sender().equals(arrival.sender())
                  && each.posted().message().equals(arrival.message()));
    }
  }

  private static String tell(Owed lost, Transcript played) {
    return "A message from "
        + lost.posted().sender()
        + " to "
        + lost.posted().message().to()
        + ", one of "
        + played.posted().size()
        + " among "
        + played.view().parties().size()
        + " honest devices, had a good path and had not arrived by round "
        + lost.due()
        + ".";
  }
}
