package org.meshaudit.protocol;

import java.io.IOException;
import java.io.InputStream;

/**
 * Files that version 0.1.0 wrote on JDK 17, at {@link Mesh#START} and with the passphrase "kite".
 * Bob received {@code ahead.frame} from Alice while both clocks were 365 days ahead.
 */
public final class Version1 {
  private Version1() {}

  public static Bytes read(String name) throws IOException {
    try (InputStream in = Version1.class.getResourceAsStream("/version1/" + name)) {
      return Bytes.of(in.readAllBytes());
    }
  }
}
