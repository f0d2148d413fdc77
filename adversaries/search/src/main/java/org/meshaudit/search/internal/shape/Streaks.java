package org.meshaudit.search.internal.shape;

import java.util.Arrays;
import java.util.function.Consumer;
import org.meshaudit.protocol.Bytes;

/**
 * Finds fields too short to recur as pieces, by how they behave over one party's messages. Each
 * streak is long enough that chance gives it to about one byte in 2^32.
 */
final class Streaks {
  private static final int BYTE_STREAK = 4;
  private static final int BIT_STREAK = 36;
  private static final int ZEROS = 4;

  private Bytes last = Bytes.EMPTY;
  private int[] same = new int[0];
  private int[] counting = new int[0];
  private int[] bits = new int[0];

  /** Tells what the next message continues, as the end of "the number of messages". */
  void add(Bytes message, Consumer<String> found) {
    int length = Math.min(last.length(), message.length());
    same = Arrays.copyOf(same, length);
    counting = Arrays.copyOf(counting, length);
    bits = Arrays.copyOf(bits, 8 * length);
    for (int at = 0, run = 0, zeros = 0; at < message.length(); at++) {
      zeros = message.get(at) == 0 ? zeros + 1 : 0;
      if (zeros == ZEROS) {
        found.accept("with zeros from byte " + (at + 1 - ZEROS));
      }
      if (at < length) {
        int change = message.get(at) ^ last.get(at);
        same[at] = change == 0 ? same[at] + 1 : 0;
        counting[at] = message.get(at) == ((last.get(at) + 1) & 0xff) ? counting[at] + 1 : 0;
        // Adjacent bytes that each repeat add up to the same evidence.
        run = change == 0 ? run + 1 : 0;
        if (change == 0 && run * Math.min(same[at], same[at + 1 - run]) >= BYTE_STREAK) {
          found.accept("that repeat the last one's byte " + at);
        } else if (counting[at] >= BYTE_STREAK) {
          found.accept("that count up in byte " + at);
        }
        addBits(message, at, change, found);
      }
    }
    last = message;
  }

  private void addBits(Bytes message, int at, int change, Consumer<String> found) {
    for (int bit = 0; bit < 8; bit++) {
      bits[8 * at + bit] = (bits[8 * at + bit] + 1) * (~change >> bit & 1);
      if (bits[8 * at + bit] == BIT_STREAK) {
        found.accept(
            "after which bit "
                + bit
                + " of byte "
                + at
                + " has long been "
                + (message.get(at) >> bit & 1));
      }
    }
  }
}
