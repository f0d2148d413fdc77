package org.meshaudit.protocol;

import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** Key material. It never prints, and it compares in constant time. */
public final class Secret {
  private final byte[] bytes;

  private Secret(byte[] owned) {
    bytes = owned;
  }

  /** Copies {@code bytes}. */
  public static Secret of(byte[] bytes) {
    return new Secret(bytes.clone());
  }

  /** Returns a copy of the raw bytes, which the caller must keep out of logs and reports. */
  public byte[] expose() {
    return bytes.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Secret that && MessageDigest.isEqual(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return bytes.length;
  }

  @Override
  public String toString() {
    return "Secret[redacted]";
  }
}
