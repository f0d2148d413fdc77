package org.meshaudit.flaws.internal.mutants;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

/**
 * A check of authenticity that lets some altered frames through.
 *
 * @param phrase names those frames
 * @param forge makes one from a message and the one before it
 */
record WeakCheck(String phrase, Passes passes, BiFunction<Original, Original, Bytes> forge) {
  private static final int MAX_UNCHECKED_BYTES = 32;
  private static final int MAX_CUT_BYTES = 16;

  /** Says whether the check passes a frame that resembles a message, and is not that message. */
  interface Passes {
    boolean test(Original original, Bytes frame, SentIndex air);
  }

  static WeakCheck draw(Draws draws) {
    return draws.oneOf(
        List.of(
            skipped(),
            gap(draws.size(1, MAX_UNCHECKED_BYTES), draws.fraction()),
            extended(),
            cut(draws.size(2, MAX_CUT_BYTES)),
            orderBlind(),
            spliced()));
  }

  /**
   * For each body, exactly one value of the ciphertext's last {@code bits} bits, 1 to 16, passes.
   */
  static WeakCheck shortTag(int bits) {
    int mask = (1 << bits) - 1;
    return new WeakCheck(
        "an altered frame if a tag of " + bits + " bits fits",
        (original, frame, air) ->
            sameLength(original, frame) && tagError(original, frame, mask) == 0,
        (original, earlier) ->
            xorTag(original, original.damaged(), tagError(original, original.damaged(), mask)));
  }

  private static WeakCheck skipped() {
    return new WeakCheck(
        "a damaged frame unchecked",
        (original, frame, air) -> sameLength(original, frame),
        (original, earlier) -> original.damaged());
  }

  private static WeakCheck gap(int bytes, double place) {
    Function<Original, Integer> first =
        original ->
            original.start()
                + (int) (place * Math.max(0, original.end() - original.start() - bytes + 1));
    return new WeakCheck(
        "a change in a "
            + bytes
            + "-byte span that the tag leaves out, "
            + (int) (100 * place)
            + "% of the way in",
        (original, frame, air) ->
            sameLength(original, frame)
                && original.agrees(frame, 0, first.apply(original))
                && original.agrees(
                    frame, Math.min(first.apply(original) + bytes, frame.length()), frame.length()),
        (original, earlier) -> original.frame().flipBit(8 * first.apply(original)));
  }

  private static WeakCheck extended() {
    return new WeakCheck(
        "a frame with bytes added",
        (original, frame, air) -> original.agrees(frame, 0, original.frame().length()),
        (original, earlier) -> Bytes.concat(original.frame(), Bytes.of((byte) 0)));
  }

  private static WeakCheck cut(int bytes) {
    return new WeakCheck(
        "a frame that is up to " + bytes + " bytes short",
        (original, frame, air) -> {
          int missing = original.frame().length() - frame.length();
          return missing > 0 && missing <= bytes && original.agrees(frame, 0, frame.length());
        },
        (original, earlier) -> original.frame().slice(0, original.frame().length() - 1));
  }

  private static WeakCheck orderBlind() {
    return new WeakCheck(
        "a frame whose bytes have changed places",
        (original, frame, air) -> Arrays.equals(sorted(frame), sorted(original.frame())),
        (original, earlier) -> {
          byte[] bytes = original.frame().toArray();
          Arrays.sort(bytes, original.end() - Long.BYTES, original.end());
          return Bytes.of(bytes);
        });
  }

  private static WeakCheck spliced() {
    return new WeakCheck(
        "the first half of one message with the second half of another",
        (original, frame, air) -> {
          int middle = original.middle();
          return sameLength(original, frame)
              && original.agrees(frame, 0, middle)
              && air.resembling(Bytes.concat(Bytes.repeat(0, middle), frame.slice(middle)))
                  .filter(other -> other.from().equals(original.from()))
                  .filter(other -> other.mail().peer().equals(original.mail().peer()))
                  .filter(
                      other ->
                          sameLength(other, frame) && other.agrees(frame, middle, frame.length()))
                  .isPresent();
        },
        (original, earlier) ->
            Bytes.concat(
                original.frame().slice(0, original.middle()),
                earlier.frame().slice(original.middle())));
  }

  /** Returns by how much the frame's tag is off, if the genuine frame's is taken to be right. */
  private static int tagError(Original original, Bytes frame, int mask) {
    return residue(original, frame, mask) ^ residue(original, original.frame(), mask);
  }

  private static int residue(Original original, Bytes frame, int mask) {
    int tag = frame.asBuffer().getShort(original.end() - Short.BYTES) & mask;
    Bytes body = xorTag(original, frame, tag);
    return (Coins.of(Secret.of(body.toArray())).nextInt() & mask) ^ tag;
  }

  private static Bytes xorTag(Original original, Bytes frame, int value) {
    ByteBuffer bytes = ByteBuffer.wrap(frame.toArray());
    int at = original.end() - Short.BYTES;
    return Bytes.of(bytes.putShort(at, (short) (bytes.getShort(at) ^ value)).array());
  }

  private static boolean sameLength(Original original, Bytes frame) {
    return frame.length() == original.frame().length();
  }

  private static byte[] sorted(Bytes frame) {
    byte[] bytes = frame.toArray();
    Arrays.sort(bytes);
    return bytes;
  }
}
