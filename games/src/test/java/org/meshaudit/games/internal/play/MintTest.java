package org.meshaudit.games.internal.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Letter;

class MintTest {
  private static void exchange(SendingGame game) {
    game.begin(Setup.of(ALICE, BOB, MALLORY).withDevice(MALLORY));
    game.link(BOB, ALICE);
    game.ask(ALICE, new Message(BOB, game.text(1)));
    game.run(game.turnRounds());
  }

  private static Trial play(Mint game, Function<Letter, Stream<Letter>> change) {
    return game.play(MintTest::exchange, Rigged.delivering(change));
  }

  @Test
  void whatWasSentIsNoWin() {
    for (Mint game : Mint.values()) {
      Trial result = play(game, Stream::of);
      assertThat(result.transcript().accepted()).hasSize(1);
      assertThat(result.win()).isEmpty();
    }
  }

  @Test
  void anotherTextOrAnotherCiphertextWins() {
    assertThat(
            play(
                    Mint.MINT,
                    letter ->
                        Stream.of(
                            new Letter(
                                letter.peer(), letter.text().flipBit(0), letter.ciphertext())))
                .win()
                .orElseThrow())
        .endsWith("Bob accepted a message from Alice that Alice never wrote.");
    assertThat(
            play(
                    Mint.MINT,
                    letter ->
                        Stream.of(
                            new Letter(
                                letter.peer(), letter.text(), letter.ciphertext().flipBit(0))))
                .win()
                .orElseThrow())
        .endsWith("in a ciphertext that Alice never made.");
  }

  @Test
  void aSecondDeliveryWinsReplayAndNotMint() {
    assertThat(play(Mint.MINT, letter -> Stream.of(letter, letter)).win()).isEmpty();
    assertThat(play(Mint.REPLAY, letter -> Stream.of(letter, letter)).win().orElseThrow())
        .contains("for the second time");
  }

  @Test
  void aForgeryIsNoReplay() {
    assertThat(
            play(
                    Mint.REPLAY,
                    letter ->
                        Stream.of(
                            new Letter(
                                letter.peer(), letter.text().flipBit(0), letter.ciphertext())))
                .win())
        .isEmpty();
  }

  @Test
  void aMessageFromAMaliciousSenderIsNotInR() {
    Trial result =
        Mint.MINT.play(
            game -> {
              game.begin(Setup.of(BOB, MALLORY).withDevice(MALLORY));
              game.link(BOB, MALLORY);
              game.sendFrom(MALLORY, new Message(BOB, game.text(1)));
              game.run(game.turnRounds());
            },
            Rigged.delivering(Stream::of));
    assertThat(result.transcript().rounds())
        .anyMatch(round -> !round.steps().get(BOB).delivered().isEmpty());
    assertThat(result.win()).isEmpty();
    assertThat(result.stranded()).as("no query and no injection").isPresent();
  }

  @Test
  void whatAMaliciousDeviceAcceptsIsNotInR() {
    Trial result =
        Mint.MINT.play(
            game -> {
              game.begin(Setup.of(ALICE, MALLORY).withDevice(MALLORY));
              game.link(ALICE, MALLORY);
              game.ask(ALICE, new Message(MALLORY, game.text(1)));
              game.run(game.turnRounds());
            },
            Rigged.delivering(
                letter ->
                    Stream.of(
                        new Letter(letter.peer(), letter.text().flipBit(0), letter.ciphertext()))));
    assertThat(result.transcript().view().receipts()).hasSize(1);
    assertThat(result.win()).isEmpty();
  }

  @Test
  void aQueryForAMaliciousSenderAbortsEvenAfterAForgery() {
    Trial result =
        Mint.REPLAY.play(
            game -> {
              exchange(game);
              game.ask(MALLORY, new Message(BOB, game.text(1)));
            },
            Rigged.delivering(letter -> Stream.of(letter, letter)));
    assertThat(result.transcript().abort()).isPresent();
    assertThat(result.win()).isEmpty();
  }

  @Test
  void aMalformedKeyFromTheAdversaryIsRefusedAndNothingIsSentToIt() {
    Trial result =
        Mint.MINT.play(
            game -> {
              game.begin(
                  Setup.of(ALICE, MALLORY).withKey(MALLORY, new PublicKey(Bytes.repeat(0, 64))));
              game.link(ALICE, MALLORY);
              game.ask(ALICE, new Message(MALLORY, game.text(1)));
              game.run(game.turnRounds());
            },
            Rigged.delivering(Stream::of));
    assertThat(result.transcript().posted())
        .singleElement()
        .matches(posted -> posted.departure().isEmpty());
    assertThat(result.stranded()).isPresent();
  }

  @Test
  void aMessageThatIsReportedSentAndNeverBroadcastIsStranded() {
    TrialContext mute =
        Rigged.changing(activity -> activity.withBroadcast(List.of(Bytes.repeat(0, 241))));
    assertThat(Mint.MINT.play(MintTest::exchange, mute).stranded()).isPresent();
  }

  @Test
  void anInjectedFrameReachesOnlyItsAddressee() {
    Trial result =
        Mint.MINT.play(
            game -> {
              game.begin(Setup.of(ALICE, BOB, CAROL, EVE));
              game.link(EVE, ALICE, BOB, CAROL);
              game.ask(ALICE, new Message(BOB, game.text(1)));
              game.ask(ALICE, new Message(CAROL, game.text(2)));
              game.run(2 * game.turnRounds());
              game.view().from(ALICE).forEach(seen -> game.inject(CAROL, seen.frame()));
              game.run(1);
            },
            Rigged.delivering(Stream::of));
    assertThat(result.transcript().accepted())
        .extracting(each -> each.message().to())
        .as("Bob's comes later, as the control")
        .containsExactly(CAROL, BOB);
  }
}
