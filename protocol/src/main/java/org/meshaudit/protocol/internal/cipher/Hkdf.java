package org.meshaudit.protocol.internal.cipher;

import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

/** HKDF-SHA-256 (RFC 5869). */
public final class Hkdf {
  private static final int MAX_BYTES = 255 * 32;

  private Hkdf() {}

  public static Secret derive(Secret input, Bytes salt, Bytes info, int length) {
    if (length > MAX_BYTES) {
      throw new IllegalArgumentException(
          "HKDF gives at most " + MAX_BYTES + " bytes, not " + length);
    }
    HKDFBytesGenerator generator = new HKDFBytesGenerator(new SHA256Digest());
    generator.init(new HKDFParameters(input.expose(), salt.toArray(), info.toArray()));
    byte[] output = new byte[length];
    generator.generateBytes(output, 0, length);
    return Secret.of(output);
  }
}
