package org.meshaudit.protocol.internal.relay;

import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;

/** The SHA-256 of a ciphertext. */
record MessageId(Bytes hash) {
  static MessageId of(Bytes ciphertext) {
    return new MessageId(Sha256.of(ciphertext));
  }

  /** Returns the first two bytes, by which digests divide the ids among their frames. */
  int prefix() {
    return hash.get(0) << 8 | hash.get(1);
  }
}
