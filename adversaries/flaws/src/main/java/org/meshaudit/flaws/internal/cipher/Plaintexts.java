package org.meshaudit.flaws.internal.cipher;

import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.mailbox.Envelope;

/** What a flawed cipher reads from an envelope. */
public final class Plaintexts {
  private Plaintexts() {}

  public static boolean isDummy(Bytes plaintext) {
    return plaintext.length() > 0 && plaintext.get(0) == Envelope.DUMMY;
  }

  /** Returns the part that stays the same when a user sends one text twice. */
  public static Bytes withoutStamp(Bytes plaintext) {
    return plaintext.slice(Math.min(Envelope.HEADER_BYTES, plaintext.length()));
  }
}
