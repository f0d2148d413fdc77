package org.meshaudit.flaws.internal.cipher;

import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.cipher.Aead;
import org.meshaudit.protocol.internal.cipher.AesGcm;

/** Weak ways to run AES. */
public final class WeakModes {
  private static final Aead GCM = new AesGcm();

  private WeakModes() {}

  /** GCM with only the first bytes of its tag. With none, that is counter mode. */
  public static Aead shortTag(int tagBytes) {
    return new Aead() {
      @Override
      public int overhead() {
        return tagBytes;
      }

      @Override
      public Bytes encrypt(Secret key, Bytes associated, Bytes plaintext) {
        return GCM.encrypt(key, associated, plaintext).slice(0, plaintext.length() + tagBytes);
      }

      @Override
      public Decrypted decrypt(Secret key, Bytes associated, Bytes ciphertext) {
        int length = ciphertext.length() - tagBytes;
        Bytes plaintext = GCM.encrypt(key, associated, ciphertext).slice(0, length);
        return new Decrypted(plaintext, encrypt(key, associated, plaintext).equals(ciphertext));
      }
    };
  }

  /** Whole blocks in ECB, the rest in counter mode, and a full tag over the plaintext. */
  public static Aead ecb() {
    return new Aead() {
      @Override
      public int overhead() {
        return GCM.overhead();
      }

      @Override
      public Bytes encrypt(Secret key, Bytes associated, Bytes plaintext) {
        int whole = plaintext.length() / 16 * 16;
        Bytes blocks = aes(Cipher.ENCRYPT_MODE, key, plaintext.slice(0, whole));
        return Bytes.concat(
            blocks, GCM.encrypt(key, Bytes.concat(associated, blocks), plaintext.slice(whole)));
      }

      @Override
      public Decrypted decrypt(Secret key, Bytes associated, Bytes ciphertext) {
        int whole = (ciphertext.length() - overhead()) / 16 * 16;
        Bytes blocks = ciphertext.slice(0, whole);
        Decrypted rest =
            GCM.decrypt(key, Bytes.concat(associated, blocks), ciphertext.slice(whole));
        return new Decrypted(
            Bytes.concat(aes(Cipher.DECRYPT_MODE, key, blocks), rest.plaintext()),
            rest.authentic());
      }
    };
  }

  @SuppressWarnings("InsecureCryptoUsage") // ECB is the flaw.
  private static Bytes aes(int mode, Secret key, Bytes blocks) {
    try {
      Cipher ecb = Cipher.getInstance("AES/ECB/NoPadding");
      ecb.init(mode, new SecretKeySpec(key.expose(), 0, 32, "AES"));
      return Bytes.of(ecb.doFinal(blocks.toArray()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java platform lacks AES", e);
    }
  }
}
