package org.meshaudit.protocol;

import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;

/**
 * A user's long-term keys.
 *
 * @param publicKey the half that friends hold
 * @param secret the half that never leaves the device
 */
public record Identity(PublicKey publicKey, Secret secret) {
  /** Makes a new identity from {@code SecureRandom}. */
  public static Identity generate() {
    return SignThenEncrypt.HARDENED.generate(RandomSource.secure());
  }
}
