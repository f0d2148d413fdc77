package org.meshaudit.flaws.internal.mutants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Timing;

class FloodTest {
  private static final Bytes TEXT = Bytes.repeat('a', FloodChannel.TEXT_BYTES);
  private static final long TURN_MS = Timing.DEFAULT.sendRate().toMillis();

  private final Session session = new FloodTarget().open();
  private final PublicKey alice = session.join(0, Coins.of(0).nextSeed(), 0, Timing.DEFAULT);
  private final PublicKey bob = session.join(1, Coins.of(1).nextSeed(), 0, Timing.DEFAULT);

  FloodTest() {
    session.befriend(0, bob);
    session.befriend(1, alice);
  }

  @Test
  void noFlippedBitOrCutIsAcceptedNorAFrameSentBack() {
    Bytes frame = write(1);
    List<Bytes> altered = new ArrayList<>();
    IntStream.range(0, 8 * frame.length()).forEach(bit -> altered.add(frame.flipBit(bit)));
    IntStream.range(0, frame.length()).forEach(length -> altered.add(frame.slice(0, length)));
    session.restart(0, TURN_MS);

    assertThat(session.step(1, TURN_MS, altered).delivered()).isEmpty();
    assertThat(session.step(0, TURN_MS, List.of(frame)).delivered()).isEmpty();
    assertThat(session.step(1, TURN_MS, List.of(frame)).delivered())
        .containsExactly(new Mail(alice, TEXT, frame));
  }

  @Test
  void aRestartRepeatsNeitherAMessageNorANonce() {
    Bytes first = write(1);
    session.step(1, TURN_MS, List.of(first));
    session.restart(0, TURN_MS);
    session.restart(1, TURN_MS);
    Bytes second = write(2);

    assertThat(second).isNotEqualTo(first);
    assertThat(session.step(1, 2 * TURN_MS, List.of(first, second)).delivered())
        .extracting(Mail::ciphertext)
        .containsExactly(second);
  }

  @Test
  void whatIsWrappedIsUnwrappedByItsReceiverAlone() {
    Bytes frame = session.wrap(0, bob, TEXT).get(0);

    assertThat(session.unwrap(1, frame)).contains(TEXT);
    assertThat(session.unwrap(0, frame)).isEmpty();
    assertThat(session.wrap(0, bob, Bytes.EMPTY)).isEmpty();
  }

  @Test
  void aKeyThatIsMalformedOrOfLowOrderIsRefused() {
    assertThat(session.befriend(0, new PublicKey(Bytes.of((byte) 1)))).isFalse();
    assertThat(session.befriend(0, new PublicKey(Bytes.repeat(0, 32)))).isFalse();
  }

  private Bytes write(int turn) {
    session.send(0, bob, TEXT);
    return session.step(0, turn * TURN_MS, List.of()).sent().get(0).ciphertext();
  }
}
