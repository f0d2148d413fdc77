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
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.relay.SimpleRelay;

class LivenessTest {
  private static final OpenTarget SOUND = Rigged.arena(activity -> activity);
  private static final OpenTarget SILENT =
      Rigged.arena(activity -> activity.withBroadcast(List.of()));

  private static void line(SendingGame game) {
    game.begin(Setup.of(ALICE, BOB, CAROL));
    game.link(BOB, ALICE, CAROL);
    game.ask(ALICE, new Message(CAROL, game.text(1)));
  }

  private static WinChallenger.Result delivery(OpenTarget arena, Consumer<SendingGame> moves) {
    return new Delivery().play(arena, moves, Coins.of(1));
  }

  @Test
  void aSilentTargetLosesDeliveryAtTheDeadlineAndASoundOneDoesNot() {
    assertThat(delivery(SILENT, LivenessTest::line).win().orElseThrow())
        .contains("from Alice to Carol")
        .endsWith("by round 50.");
    WinChallenger.Result sound = delivery(SOUND, LivenessTest::line);
    assertThat(sound.win()).isEmpty();
    assertThat(sound.stranded()).isFalse();
    assertThat(sound.transcript().accepted()).hasSize(1);
  }

  @Test
  void aMessageWithNoGoodPathIsNotOwed() {
    WinChallenger.Result result =
        delivery(
            SILENT,
            ((Consumer<SendingGame>) LivenessTest::line).andThen(game -> game.unlink(BOB, CAROL)));
    assertThat(result.win()).isEmpty();
    assertThat(result.stranded()).isTrue();
  }

  @Test
  void deliveryAbortsOnAJumpOrOnAChangingGraphUnlessTheTargetStores() {
    Consumer<SendingGame> line = LivenessTest::line;
    Consumer<SendingGame> changing =
        line.andThen(game -> game.run(1)).andThen(game -> game.link(ALICE, CAROL));
    OpenTarget flooding =
        OpenTarget.open(
            Blueprint.HARDENED.withRelays(SimpleRelay.FACTORY, 1, false).named("flooding", ""));
    assertThat(delivery(SOUND, changing).transcript().abort()).isEmpty();
    assertThat(delivery(flooding, line).transcript().abort()).isEmpty();
    assertThat(delivery(flooding, changing).transcript().abort()).isPresent();
    assertThat(
            delivery(SOUND, line.andThen(game -> game.skip(5)).andThen(game -> game.run(1)))
                .transcript()
                .abort())
        .isPresent();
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
    assertThat(lingering(40, false).stranded()).isFalse();
    assertThat(lingering(41, false).win().orElseThrow()).contains("after 4 times time_to_keep");
    assertThat(lingering(41, true).win()).as("in fragments").isPresent();
  }

  /** Alice's message leaves in round 1, and she repeats it for this many more rounds. */
  private static WinChallenger.Result lingering(int rounds, boolean fragments) {
    List<Bytes> message = new ArrayList<>();
    AtomicInteger steps = new AtomicInteger();
    OpenTarget arena =
        Rigged.arena(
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
    return new Expiry()
        .play(
            arena,
            game -> {
              game.begin(Setup.of(ALICE, BOB).sendEvery(1).keepFor(10));
              game.ask(ALICE, new Message(BOB, game.text(1)));
              game.run(45);
            },
            Coins.of(1));
  }
}
