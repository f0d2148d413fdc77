package org.meshaudit.protocol.internal.mailbox;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;

/**
 * The plaintext of a message: {@code kind (1) | stamp (6) | length (2) | content | zeros}. The kind
 * is under the encryption, so all kinds look the same on the air.
 *
 * @param stampMs the sender's clock at sealing; no two of one sender's envelopes share it
 */
public record Envelope(int kind, long stampMs, Bytes content) {
  public static final int HEADER_BYTES = 9;
  public static final int DUMMY = 0;
  public static final int DIRECT = 1;
  public static final int INTRODUCTION = 2;
  public static final int INVITATION = 3;
  public static final int GROUP = 4;
  public static final int ANNOUNCEMENT = 5;

  private static final long STAMP_MASK = (1L << 48) - 1;

  public Bytes encode(int plaintextBytes) {
    ByteBuffer out = ByteBuffer.allocate(plaintextBytes);
    out.put((byte) kind).putLong((stampMs & STAMP_MASK) << 16 | content.length());
    return Bytes.of(out.put(content.toArray()).array());
  }

  /** Returns nothing when the stated length runs past the end. */
  public static Optional<Envelope> parse(Bytes plaintext) {
    if (plaintext.length() < HEADER_BYTES) {
      return Optional.empty();
    }
    long stampAndLength = plaintext.asBuffer().getLong(1);
    int end = HEADER_BYTES + (int) (stampAndLength & 0xFFFF);
    return end > plaintext.length()
        ? Optional.empty()
        : Optional.of(
            new Envelope(
                plaintext.get(0), stampAndLength >>> 16, plaintext.slice(HEADER_BYTES, end)));
  }

  @Override
  public String toString() {
    return "Envelope[" + content.length() + " bytes]";
  }
}
