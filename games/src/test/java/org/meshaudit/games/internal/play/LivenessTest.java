package org.meshaudit.games.internal.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.rules.Graph;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.relay.SimpleRelay;

class LivenessTest {
  private static final TrialContext SOUND = Rigged.changing(activity -> activity);
  private static final TrialContext SILENT =
      Rigged.changing(activity -> activity.withBroadcast(List.of()));

  private static void line(SendingGame game) {
    game.begin(Setup.of(ALICE, BOB, CAROL));
    game.link(BOB, ALICE, CAROL);
    game.ask(ALICE, new Message(CAROL, game.text(1)));
  }

  private static Trial delivery(TrialContext context, Consumer<SendingGame> moves) {
    return Delivery.DELIVERY.play(moves, context);
  }

  @Test
  void aSilentTargetLosesDeliveryAtTheDeadlineAndASoundOneDoesNot() {
    assertThat(delivery(SILENT, LivenessTest::line).win().orElseThrow())
        .contains("from Alice, to Carol")
        .contains("by round 50.", "9 to leave", "20 for each link", "declares no settleSteps");
    Trial sound = delivery(SOUND, LivenessTest::line);
    assertThat(sound.win()).isEmpty();
    assertThat(sound.stranded()).isEmpty();
    assertThat(sound.transcript().accepted()).hasSize(1);
  }

  @Test
  void aMessageWithNoGoodPathIsNotOwed() {
    Trial result =
        delivery(
            SILENT,
            ((Consumer<SendingGame>) LivenessTest::line).andThen(game -> game.unlink(BOB, CAROL)));
    assertThat(result.win()).isEmpty();
    assertThat(result.stranded()).isPresent();
  }

  @Test
  void aJumpExcusesALossAndSoDoesAChangingGraphUnlessTheTargetStores() {
    Consumer<SendingGame> line = LivenessTest::line;
    Consumer<SendingGame> changing =
        line.andThen(game -> game.run(1)).andThen(game -> game.link(ALICE, CAROL));
    TrialContext flooding = Rigged.of(Blueprint.HARDENED.withRelays(SimpleRelay.FACTORY, 1, false));
    assertThat(delivery(SOUND, changing).counts()).isTrue();
    assertThat(delivery(flooding, line).counts()).isTrue();
    assertThat(delivery(flooding, changing).stranded()).isPresent();
    assertThat(
            delivery(SILENT, line.andThen(game -> game.run(1)).andThen(game -> game.skip(5)))
                .stranded())
        .isPresent();
    assertThat(
            delivery(SILENT, line.andThen(game -> game.run(1)).andThen(game -> game.restart(BOB)))
                .stranded())
        .isPresent();
    assertThat(delivery(SILENT, line.andThen(game -> game.sleep(BOB))).stranded()).isPresent();
    assertThat(delivery(SOUND, game -> game.begin(Setup.of(ALICE, EVE))).transcript().abort())
        .isPresent();
  }

  @Test
  void aGoodPathTakesItsLinksInOrderAndEachMustLast() {
    Graph first = Graph.EMPTY.with(Graph.Edge.of(ALICE, BOB));
    Graph second = Graph.EMPTY.with(Graph.Edge.of(BOB, CAROL));
    GoodPaths paths = new GoodPaths(List.of(first, first, first, Graph.EMPTY, second), 3);
    assertThat(paths.due(ALICE, 1, CAROL)).isEqualTo(8);
    assertThat(paths.due(ALICE, 2, CAROL)).isEqualTo(GoodPaths.NEVER);
    assertThat(paths.due(CAROL, 1, ALICE)).isEqualTo(GoodPaths.NEVER);
  }

  @Test
  void expiryIsWonOnlyByAMessageOnTheAirPastItsDeadline() {
    assertThat(lingering(40, false).win()).isEmpty();
    assertThat(lingering(40, false).stranded()).isEmpty();
    assertThat(lingering(41, false).win().orElseThrow()).contains("after 4 times time_to_keep");
    assertThat(lingering(41, true).win()).as("in fragments").isPresent();
  }

  /** Alice's message leaves in round 1, and she repeats it for this many more rounds. */
  private static Trial lingering(int rounds, boolean fragments) {
    List<Bytes> message = new ArrayList<>();
    AtomicInteger steps = new AtomicInteger();
    TrialContext context =
        Rigged.changing(
            activity -> {
              activity.sent().forEach(letter -> message.add(letter.ciphertext()));
              List<Bytes> frames =
                  message.stream()
                      .flatMap(
                          whole ->
                              fragments
                                  ? Stream.of(whole.slice(0, 100), whole.slice(100))
                                  : Stream.of(whole))
                      .toList();
              return activity.withBroadcast(
                  steps.getAndIncrement() / 2 <= rounds ? frames : List.of());
            });
    return Challenger.attacked(
        Expiry.GAME,
        game -> {
          game.begin(Setup.of(ALICE, BOB).sendEvery(1).keepFor(10));
          game.ask(ALICE, new Message(BOB, game.text(1)));
          game.run(45);
        },
        context);
  }
}
