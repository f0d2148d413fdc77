package org.meshaudit.protocol;

import java.security.SecureRandom;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;

/**
 * A user's long-term keys.
 *
 * @param publicKey the half that friends hold
 * @param secret the half that never leaves the device
 */
public record Identity(PublicKey publicKey, Secret secret) {
  /** Makes a new identity from {@link SecureRandom}. */
  public static Identity generate() {
    return SignThenEncrypt.HARDENED.generate(new SecureRandom());
  }
}
