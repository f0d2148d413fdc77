package org.meshaudit.games.internal.play;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;

/** Finds routes that need more time than the target declares. */
final class Settling {
  /** Three hops, since a route can be stale only beyond a sender's own neighbour. */
  private static final List<Party> LINE = List.of(ALICE, CAROL, Party.honest("Dave"), BOB);

  /**
   * Most tries must fail, and then twice as many pass. A mesh that only loses messages now and then
   * does that by chance less than once in 50 times, and is otherwise left for the games to fail.
   */
  private static final int TRIES = 8;

  private static final int SHORTEST = 8;
  private static final int LONGEST = 2_048;

  private Settling() {}

  /** Returns a sentence that names the value to declare. */
  static Optional<String> undeclared(TrialContext context) {
    int declared = context.opened().traits().settleSteps();
    if (tries(context, declared)
        .filter(Boolean::booleanValue)
        .skip(TRIES / 2)
        .findFirst()
        .isPresent()) {
      return Optional.empty();
    }
    return IntStream.iterate(
            Math.max(SHORTEST, 2 * declared), steps -> steps <= LONGEST, steps -> 2 * steps)
        .filter(
            steps ->
                tries(context, steps).allMatch(Boolean::booleanValue)
                    && tries(context.fork(Purpose.CONFIRMATION), 2 * steps)
                        .allMatch(Boolean::booleanValue))
        .mapToObj(
            steps ->
                "Messages cross relays only once the graph has stood still for a while, as when routes must settle. Add \"settleSteps\": "
                    + 2 * steps
                    + " to the reply to 'hello', or to the Traits.")
        .findFirst();
  }

  /** Returns for each try whether the ends of a line reach each other after so many steps. */
  private static Stream<Boolean> tries(TrialContext context, int steps) {
    OpenTarget waiting =
        context.opened().declaring(context.opened().traits().withSettleSteps(steps));
    return IntStream.range(0, TRIES)
        .mapToObj(
            i ->
                Delivery.DELIVERY
                    .play(Settling::exchange, context.on(waiting).sample(i))
                    .win()
                    .isEmpty());
  }

  private static void exchange(SendingGame game) {
    game.begin(Setup.of(LINE).keepFor(Overrun.ROUNDS.limit));
    IntStream.range(1, LINE.size()).forEach(i -> game.link(LINE.get(i - 1), LINE.get(i)));
    game.ask(ALICE, new Message(BOB, game.text('a')));
    game.ask(BOB, new Message(ALICE, game.text('b')));
  }
}
