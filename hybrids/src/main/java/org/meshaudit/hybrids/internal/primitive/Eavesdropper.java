package org.meshaudit.hybrids.internal.primitive;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.hybrids.internal.clue.Patterns;
import org.meshaudit.hybrids.internal.primitive.Oracles.Side;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** The adversaries of CPA security and of key anonymity. Those of one game share its queries. */
enum Eavesdropper {
  CPA_LENGTH(
      Assumption.CPA,
      "cpa-length",
      "She compares its length, without trailing zeros, with that of a known ciphertext of zeros."),
  CPA_PATTERNS(Assumption.CPA, "cpa-patterns", "She counts blocks that repeat within it."),
  CPA_REPEATS(
      Assumption.CPA,
      "cpa-repeats",
      "She looks which of two known ciphertexts, one of each, shares more bytes with it."),
  ANONYMITY_KEY_SEARCH(
      Assumption.ANONYMITY,
      "anonymity-key-search",
      "She searches them for Carol's key or its hash."),
  ANONYMITY_LINKING(
      Assumption.ANONYMITY,
      "anonymity-linking",
      "She looks for a byte that they share with a known ciphertext to Carol, and not with one to Bob.");

  /**
   * What the adversary saw.
   *
   * @param ofZero a known ciphertext of the challenges' side 0
   * @param ofOne a known ciphertext of their side 1
   * @param carol the receiver on side 1
   */
  record Seen(List<Bytes> challenges, Bytes ofZero, Bytes ofOne, PublicKey carol) {}

  private final Assumption game;
  private final String name;
  private final String method;

  Eavesdropper(Assumption game, String name, String method) {
    this.game = game;
    this.name = name;
    this.method = method;
  }

  Assumption game() {
    return game;
  }

  Check check() {
    String challenge =
        game == Assumption.CPA
            ? "Eve gets a ciphertext of zeros or of random bytes. "
            : "Eve gets two ciphertexts, both to Bob or both to Carol. ";
    return new Check("primitive/" + name, challenge + method, Measure.GUESS);
  }

  static Seen ask(Assumption game, Oracles.LeftOrRight oracles, int length, Coins coins) {
    PublicKey alice = oracles.newUser();
    Side zero = new Side(oracles.newUser(), Bytes.repeat(0, length));
    Side one =
        game == Assumption.CPA
            ? new Side(zero.receiver(), Coins.bytes(coins, length))
            : new Side(oracles.newUser(), zero.plaintext());
    return new Seen(
        Stream.generate(() -> oracles.challenge(alice, zero, one))
            .limit(game == Assumption.CPA ? 1 : 2)
            .toList(),
        oracles.seal(alice, zero),
        oracles.seal(alice, one),
        one.receiver());
  }

  boolean guess(Seen seen) {
    Bytes challenge = seen.challenges().get(0);
    Bytes zero = seen.ofZero();
    Bytes one = seen.ofOne();
    return switch (this) {
      case CPA_LENGTH -> Math.abs(unpadded(challenge) - unpadded(zero)) > 1;
      case CPA_PATTERNS -> Patterns.repeatedBlocks(challenge) < Patterns.repeatedBlocks(zero);
      case CPA_REPEATS -> sharedPairs(challenge, one) > sharedPairs(challenge, zero);
      case ANONYMITY_KEY_SEARCH -> Patterns.namesOf(seen.carol(), challenge) > 0;
      case ANONYMITY_LINKING ->
          IntStream.of(Patterns.sameBytes(challenge, seen.challenges().get(1)))
              .filter(at -> at < Math.min(zero.length(), one.length()))
              .anyMatch(at -> one.get(at) == challenge.get(at) && zero.get(at) != one.get(at));
    };
  }

  private static int unpadded(Bytes ciphertext) {
    int end = ciphertext.length();
    while (end > 0 && ciphertext.get(end - 1) == 0) {
      end--;
    }
    return end;
  }

  /**
   * Counts neighbouring bytes that are the same in both. Single bytes match too often by chance.
   */
  private static long sharedPairs(Bytes one, Bytes other) {
    int[] same = Patterns.sameBytes(one, other);
    return IntStream.range(1, same.length).filter(i -> same[i] == same[i - 1] + 1).count();
  }
}
