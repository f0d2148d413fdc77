package org.meshaudit.protocol.internal.cipher;

import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

/** Authenticated encryption under a key that is used once. */
public interface Aead {
  /** The length of a key: 32 bytes for the block cipher, then 12 of nonce. */
  int KEY_BYTES = 44;

  /** A decryption. Unless it is authentic, the plaintext is only fit for decoy work. */
  record Decrypted(Bytes plaintext, boolean authentic) {
    @Override
    public String toString() {
      return "Decrypted[" + plaintext.length() + " bytes]";
    }
  }

  int overhead();

  Bytes encrypt(Secret key, Bytes associated, Bytes plaintext);

  /** Takes a ciphertext of at least {@link #overhead} bytes. */
  Decrypted decrypt(Secret key, Bytes associated, Bytes ciphertext);
}
