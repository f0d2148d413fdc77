package org.meshaudit.games.internal.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.relay.SimpleRelay;

class ControlsTest {
  private static final TrialContext SOUND = Rigged.of(Blueprint.HARDENED);

  private static Consumer<SendingGame> handing(Function<Bytes, List<Bytes>> forge) {
    return game -> {
      game.begin(Setup.of(ALICE, BOB, EVE));
      game.link(EVE, ALICE);
      forge
          .apply(game.intercept(ALICE, new Message(BOB, game.text(1))).frames().get(0))
          .forEach(frame -> game.inject(BOB, frame));
    };
  }

  @Test
  void aForgeryCountsIfTheUntouchedMessageIsThenAccepted() {
    Trial trial =
        Mint.MINT.play(handing(frame -> List.of(frame.flipBit(900), frame.flipBit(901))), SOUND);
    assertThat(trial.counts()).isTrue();
    assertThat(trial.forgeries()).isEqualTo(2);
    assertThat(trial.transcript().accepted()).hasSize(1);
  }

  @Test
  void aForgeryThatItsReceiverRelaysIsStillCounted() {
    TrialContext flooding = Rigged.of(Blueprint.HARDENED.withRelays(SimpleRelay.FACTORY, 1, false));
    assertThat(Mint.MINT.play(handing(frame -> List.of(frame.flipBit(900))), flooding).forgeries())
        .isEqualTo(1);
  }

  @Test
  void theGenuineMessageIsNoForgeryAndItsFirstCopyIsNoReplay() {
    assertThat(Mint.MINT.play(handing(List::of), SOUND).stranded())
        .contains("no forgery was presented");
    assertThat(Mint.REPLAY.play(handing(List::of), SOUND).stranded())
        .contains("no accepted message was presented again");
    assertThat(Mint.REPLAY.play(handing(frame -> List.of(frame, frame)), SOUND).counts()).isTrue();
  }

  @Test
  void aDeviceThatAcceptsNothingRefusesAForgeryForNoMerit() {
    assertThat(
            Mint.MINT
                .play(
                    handing(frame -> List.of(frame.flipBit(900))),
                    Rigged.delivering(letter -> Stream.of()))
                .stranded())
        .contains("Bob did not accept an untouched message either");
  }

  @Test
  void theTrialLastsUntilALateDeviceHasAnswered() {
    Trial trial =
        Mint.MINT.play(handing(frame -> List.of(frame.flipBit(900))), Rigged.of(Rigged.late(9)));
    assertThat(trial.counts()).isTrue();
    assertThat(trial.transcript().accepted().get(0).round())
        .isEqualTo(trial.transcript().rounds().size());
  }

  @Test
  void aRefusedKeyStrandsTheTrialUnlessItWasMeantToBeRefused() {
    PublicKey zeros = new PublicKey(Bytes.repeat(0, 64));
    Function<Setup, Trial> play =
        setup ->
            Mint.MINT.play(
                game -> {
                  game.begin(setup);
                  game.inject(BOB, Bytes.EMPTY);
                },
                SOUND);
    assertThat(play.apply(Setup.of(ALICE, BOB, MALLORY).withKey(MALLORY, zeros)).stranded())
        .contains("Alice's device refused Mallory's key");
    assertThat(play.apply(Setup.of(ALICE, BOB, MALLORY).withRefusableKey(MALLORY, zeros)).counts())
        .isTrue();
  }

  @Test
  void aQueryThatNeverLeftStrandsTheTrial() {
    Consumer<SendingGame> attack =
        handing(frame -> List.of(frame.flipBit(900)))
            .andThen(game -> game.ask(ALICE, new Message(BOB, game.text(2))));
    assertThat(Mint.MINT.play(attack, SOUND).stranded())
        .contains("Alice's message to Bob was never sent");
  }

  @Test
  void aChallengeThatTheAdversaryDoesNotTakeForAMessageTestsNothing() {
    Scene scene =
        new Scene(
            "test",
            game -> {
              game.begin(Setup.of(ALICE, BOB, EVE));
              game.link(EVE, ALICE);
              game.ask(ALICE, new Message(BOB, game.text(0)), new Message(BOB, game.text(1)));
              game.run(game.turnRounds());
            });
    TrialContext longer =
        Rigged.changing(
            activity ->
                activity.withBroadcast(
                    activity.broadcast().stream()
                        .map(frame -> Bytes.concat(frame, frame))
                        .toList()));
    assertThat(Mconf.MCONF.play(scene, World.ZERO, SOUND).counts()).isTrue();
    assertThat(Mconf.MCONF.play(scene, World.ZERO, longer).stranded().orElseThrow())
        .contains("took for messages");
  }

  @Test
  void aCensorMaySendAFrameARoundAndMustSendOne() {
    IntFunction<Trial> sending =
        frames ->
            Delivery.CENSORSHIP.play(
                game -> {
                  game.begin(Setup.of(ALICE, BOB, EVE));
                  game.link(ALICE, BOB);
                  game.ask(ALICE, new Message(BOB, game.text(1)));
                  IntStream.range(0, frames).forEach(i -> game.inject(BOB, Bytes.of((byte) i)));
                  game.run(1);
                },
                SOUND);
    assertThat(sending.apply(0).stranded()).contains("no malicious party sent a frame");
    assertThat(sending.apply(10).counts()).isTrue();
    assertThat(sending.apply(11).aborted()).isTrue();
  }

  @Test
  void shrinkingLeavesOutTheMovesThatAWinDoesNotNeed() {
    Consumer<SendingGame> attack =
        handing(
            frame ->
                IntStream.range(0, 40)
                    .mapToObj(i -> i == 17 ? frame : frame.flipBit(900 + i))
                    .toList());
    TrialContext twice = Rigged.delivering(letter -> Stream.of(letter, letter));
    TrialContext shrunk =
        twice.shrunk(
            Mint.REPLAY.play(attack, twice).transcript().moves(),
            100,
            cut -> Mint.REPLAY.play(attack, cut).win().isPresent());
    assertThat(
            Mint.REPLAY.play(attack, shrunk).transcript().rounds().stream()
                .flatMap(round -> round.injected().stream()))
        .hasSize(1);
  }
}
