package org.meshaudit.protocol.internal.cipher;

import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Sha256;

/**
 * The first 8 bytes of the SHA-256 of a public key. It travels under encryption and only selects a
 * friend's key; the signature covers the whole key.
 */
public record KeyId(long value) {
  public static final int BYTES = Long.BYTES;

  public static KeyId of(PublicKey key) {
    return new KeyId(Sha256.of(key.bytes()).asBuffer().getLong());
  }
}
