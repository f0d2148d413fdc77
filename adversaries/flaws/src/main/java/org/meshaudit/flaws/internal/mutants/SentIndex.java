package org.meshaudit.flaws.internal.mutants;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/**
 * The genuine messages of one trial, found by a frame that resembles them. A wrapper has no keys,
 * so this stands in for the decryption that tells a real device whose message a frame is.
 */
final class SentIndex {
  private final Map<Long, Original> byBlock = new HashMap<>();
  private final Map<Bytes, Original> byCiphertext = new HashMap<>();
  private final Map<Bytes, Original> byInner = new HashMap<>();
  private final Map<List<Bytes>, Original> byReceiverAndFrame = new HashMap<>();
  private int longestFrame;

  void add(Original original) {
    longestFrame = Math.max(longestFrame, original.frame().length());
    byCiphertext.put(original.mail().ciphertext(), original);
    ByteBuffer frame = original.frame().asBuffer();
    for (int at = 0; at + Long.BYTES <= original.end(); at += Long.BYTES) {
      if (at >= original.start()) {
        byBlock.put(frame.getLong(at), original);
      }
    }
  }

  /**
   * Returns the first message of whose ciphertext the frame has 8 bytes in a row, and a quarter.
   */
  Optional<Original> resembling(Bytes frame) {
    ByteBuffer blocks = frame.asBuffer();
    while (blocks.remaining() >= Long.BYTES) {
      Original original = byBlock.get(blocks.getLong());
      if (original != null && sharesAQuarter(original, frame)) {
        return Optional.of(original);
      }
    }
    return Optional.empty();
  }

  /** Returns when a message left, or the end of time for one that an insider wrapped. */
  long sentMs(Bytes ciphertext) {
    Original original = byCiphertext.get(ciphertext);
    return original == null ? Long.MAX_VALUE : original.sentMs();
  }

  /** Returns whether it is longer than the frames in which messages have left, if any have. */
  boolean isOversize(Bytes frame) {
    return longestFrame > 0 && frame.length() > longestFrame;
  }

  void noteUnwrapped(Bytes ciphertext, Bytes inner) {
    Optional.ofNullable(byCiphertext.get(ciphertext)).ifPresent(from -> byInner.put(inner, from));
  }

  void noteWrapped(PublicKey to, Bytes inner, List<Bytes> frames) {
    Original original = byInner.get(inner);
    if (original != null) {
      frames.forEach(frame -> byReceiverAndFrame.put(List.of(to.bytes(), frame), original));
    }
  }

  /**
   * Returns the message that an insider unwrapped, and wrapped again to {@code to} in this frame.
   */
  Optional<Original> rewrapped(PublicKey to, Bytes frame) {
    return Optional.ofNullable(byReceiverAndFrame.get(List.of(to.bytes(), frame)));
  }

  private static boolean sharesAQuarter(Original original, Bytes frame) {
    int same = 0;
    for (int at = original.start(); at < Math.min(original.end(), frame.length()); at++) {
      same += frame.get(at) == original.frame().get(at) ? 1 : 0;
    }
    return 4 * same >= original.end() - original.start();
  }
}
