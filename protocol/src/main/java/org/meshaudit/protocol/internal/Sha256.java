package org.meshaudit.protocol.internal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.meshaudit.protocol.Bytes;

/** SHA-256 of public bytes. */
public final class Sha256 {
  private Sha256() {}

  public static Bytes of(Bytes input) {
    try {
      return Bytes.of(MessageDigest.getInstance("SHA-256").digest(input.toArray()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
