package org.meshaudit.flaws.internal.mutants;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.crypto.StreamCipher;
import org.bouncycastle.crypto.engines.AESEngine;
import org.bouncycastle.crypto.modes.SICBlockCipher;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.crypto.params.ParametersWithIV;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;

/**
 * One direction between two friends. A frame is a nonce, the text under AES-256-CTR, and an
 * HMAC-SHA-256 of both cut to 128 bits. To anyone without the keys it is 64 random bytes.
 */
final class FloodChannel {
  static final int NONCE_BYTES = 16;
  static final int TEXT_BYTES = 32;
  private static final int TAG_BYTES = 16;
  private static final int BODY_BYTES = NONCE_BYTES + TEXT_BYTES;
  static final int FRAME_BYTES = BODY_BYTES + TAG_BYTES;
  private static final String HMAC = "HmacSHA256";

  private final KeyParameter cipherKey;
  private final Mac mac;

  /** The keys depend on the order of the two names, so a frame cannot be sent back. */
  FloodChannel(Secret shared, PublicKey from, PublicKey to) {
    Mac derive = hmac(shared.expose());
    cipherKey = new KeyParameter(derive.doFinal(label("cipher", from, to)));
    mac = hmac(derive.doFinal(label("mac", from, to)));
  }

  Bytes seal(Bytes nonce, Bytes text) {
    byte[] body = Bytes.concat(nonce, text).toArray();
    body = Bytes.concat(nonce, counterMode(body)).toArray();
    return Bytes.concat(Bytes.of(body), Bytes.of(tag(body)));
  }

  Optional<Bytes> open(byte[] frame) {
    return frame.length == FRAME_BYTES
            && MessageDigest.isEqual(tag(frame), Arrays.copyOfRange(frame, BODY_BYTES, FRAME_BYTES))
        ? Optional.of(counterMode(frame))
        : Optional.empty();
  }

  private byte[] tag(byte[] body) {
    mac.update(body, 0, BODY_BYTES);
    return Arrays.copyOf(mac.doFinal(), TAG_BYTES);
  }

  /** Encrypts or decrypts the bytes that follow the nonce. */
  private Bytes counterMode(byte[] body) {
    StreamCipher cipher = SICBlockCipher.newInstance(AESEngine.newInstance());
    cipher.init(true, new ParametersWithIV(cipherKey, body, 0, NONCE_BYTES));
    byte[] out = new byte[TEXT_BYTES];
    cipher.processBytes(body, NONCE_BYTES, TEXT_BYTES, out, 0);
    return Bytes.of(out);
  }

  private static byte[] label(String use, PublicKey from, PublicKey to) {
    return Bytes.concat(from.bytes(), to.bytes(), Bytes.utf8(use)).toArray();
  }

  private static Mac hmac(byte[] key) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(key, HMAC));
      return mac;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has " + HMAC, e);
    }
  }
}
