package org.meshaudit.games.internal.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.Letter;

/** What the challengers note of each message, on which S, the deadlines and the findings rest. */
class BookkeepingTest {
  private static final TrialContext SOUND = Rigged.changing(activity -> activity);
  private static final TrialContext SILENT =
      Rigged.changing(activity -> activity.withBroadcast(List.of()));

  private static Consumer<SendingGame> pair(Setup setup, int messages) {
    return game -> {
      game.begin(setup);
      game.link(ALICE, BOB);
      IntStream.range(0, messages).forEach(i -> game.ask(ALICE, new Message(BOB, game.text(i))));
    };
  }

  @Test
  void messagesBeyondTheTargetsQueueWaitAndLeaveInOrder() {
    int messages = SOUND.opened().traits().maxQueued() + 2;
    Transcript played =
        Rigged.play(
                game -> {
                  game.begin(Setup.of(ALICE, BOB).sendEvery(1));
                  IntStream.range(0, messages - 1)
                      .forEach(i -> game.ask(ALICE, new Message(BOB, game.text(i))));
                  game.run(1);
                  game.ask(ALICE, new Message(BOB, game.text(0)));
                  game.run(messages);
                },
                SOUND)
            .transcript();

    assertThat(played.posted())
        .extracting(posted -> posted.departure().orElseThrow().round())
        .containsExactlyElementsOf(IntStream.rangeClosed(1, messages).boxed().toList());
    assertThat(played.posted().get(messages - 1))
        .extracting(EventLog.Posted::round, EventLog.Posted::ahead)
        .containsExactly(2, messages - 2);
  }

  @Test
  void aMessageThatTheDeviceMadeUpNeverEntersS() {
    TrialContext liar =
        Rigged.changing(
            activity ->
                new Activity(
                    activity.broadcast(),
                    activity.sent().stream()
                        .map(
                            each ->
                                new Letter(each.peer(), each.text().flipBit(0), each.ciphertext()))
                        .toList(),
                    activity.delivered()));

    Trial result = Mint.MINT.play(pair(Setup.of(ALICE, BOB), 1).andThen(game -> game.run(9)), liar);

    assertThat(result.win().orElseThrow()).endsWith("that Alice never wrote.");
  }

  @Test
  void aForwardedMessageNamesItsRealReceiver() {
    List<Letter> toBob = new ArrayList<>();
    TrialContext leaky =
        Rigged.changing(
            activity -> {
              List<Letter> delivered = List.copyOf(toBob);
              toBob.clear();
              toBob.addAll(activity.delivered());
              return new Activity(activity.broadcast(), activity.sent(), delivered);
            });

    Trial result =
        Mint.MINT.play(pair(Setup.of(ALICE, BOB, CAROL), 1).andThen(game -> game.run(9)), leaky);

    assertThat(result.win().orElseThrow())
        .endsWith("Carol accepted a message from Alice that Alice wrote to Bob.");
  }

  @Test
  void oneArrivalSettlesOnlyItsOwnMessageAndEachWaitingMessageAddsATurn() {
    TrialContext losesTheSecond =
        Rigged.delivering(letter -> Stream.of(letter).filter(each -> each.text().get(0) == 0));

    Trial result = Delivery.DELIVERY.play(pair(Setup.of(ALICE, BOB), 2), losesTheSecond);

    assertThat(result.win().orElseThrow()).contains("by round 39.", "18 to leave");
    assertThat(result.transcript().rounds()).hasSize(39);
  }

  @Test
  void theEarliestDeadlineEndsTheTrial() {
    TrialContext losesLaterOnes =
        Rigged.delivering(letter -> Stream.of(letter).filter(each -> each.text().get(0) == 0));
    Trial sorted =
        Delivery.DELIVERY.play(
            pair(Setup.of(ALICE, BOB), 2)
                .andThen(game -> game.ask(BOB, new Message(ALICE, game.text(1)))),
            losesLaterOnes);

    assertThat(sorted.transcript().rounds()).hasSize(30);
    assertThat(sorted.win().orElseThrow()).contains("from Bob", "by round 30.");
  }

  @Test
  void whatArrivedWhileTheAdversaryPlayedIsNotOwedAgain() {
    Trial result =
        Delivery.DELIVERY.play(pair(Setup.of(ALICE, BOB), 1).andThen(game -> game.run(12)), SOUND);

    assertThat(result.win()).isEmpty();
    assertThat(result.transcript().rounds()).hasSize(13);
  }

  @Test
  void aMessageIsOwedOnlyIfItIsDueBeforeItExpires() {
    assertThat(Delivery.DELIVERY.play(pair(Setup.of(ALICE, BOB).keepFor(29), 1), SILENT).win())
        .isEmpty();
    assertThat(Delivery.DELIVERY.play(pair(Setup.of(ALICE, BOB).keepFor(30), 1), SILENT).win())
        .isPresent();
  }

  @Test
  void expiryTestsNothingUnlessAMessageIsSeenAndWatchedPastItsDeadline() {
    Function<Integer, Consumer<SendingGame>> watching =
        rounds ->
            pair(Setup.of(ALICE, BOB).sendEvery(1).keepFor(2), 1).andThen(game -> game.run(rounds));

    assertThat(Challenger.attacked(Expiry.GAME, watching.apply(9), SOUND).stranded()).isPresent();
    assertThat(Challenger.attacked(Expiry.GAME, watching.apply(10), SOUND).stranded()).isEmpty();
    assertThat(Challenger.attacked(Expiry.GAME, watching.apply(10), SILENT).stranded()).isPresent();
    assertThat(
            Challenger.attacked(Expiry.GAME, pair(Setup.of(ALICE, BOB, EVE), 1), SOUND)
                .transcript()
                .abort())
        .isPresent();
  }
}
