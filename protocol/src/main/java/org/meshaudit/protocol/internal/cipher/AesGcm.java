package org.meshaudit.protocol.internal.cipher;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

/** AES-256-GCM from the JDK, which uses the processor's AES instructions where there are any. */
public final class AesGcm implements Aead {
  private static final int AES_KEY_BYTES = 32;
  private static final int TAG_BYTES = 16;

  @Override
  public int overhead() {
    return TAG_BYTES;
  }

  @Override
  public Bytes encrypt(Secret key, Bytes associated, Bytes plaintext) {
    byte[] material = key.expose();
    try {
      Cipher gcm = Cipher.getInstance("AES/GCM/NoPadding");
      gcm.init(
          Cipher.ENCRYPT_MODE,
          new SecretKeySpec(material, 0, AES_KEY_BYTES, "AES"),
          new GCMParameterSpec(8 * TAG_BYTES, material, AES_KEY_BYTES, KEY_BYTES - AES_KEY_BYTES));
      gcm.updateAAD(associated.toArray());
      return Bytes.of(gcm.doFinal(plaintext.toArray()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java platform lacks AES-256-GCM", e);
    }
  }

  /**
   * The JDK's decryption throws on a bad tag, which costs microseconds on just the messages that
   * are not ours. Counter mode is its own inverse, so one encryption finds the plaintext and a
   * second finds the tag that it should have.
   */
  @Override
  public Decrypted decrypt(Secret key, Bytes associated, Bytes ciphertext) {
    int length = ciphertext.length() - TAG_BYTES;
    Bytes plaintext = encrypt(key, associated, ciphertext.slice(0, length)).slice(0, length);
    Bytes expected = encrypt(key, associated, plaintext);
    return new Decrypted(
        plaintext, MessageDigest.isEqual(expected.toArray(), ciphertext.toArray()));
  }
}
