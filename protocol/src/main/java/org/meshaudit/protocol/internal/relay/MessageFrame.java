package org.meshaudit.protocol.internal.relay;

import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.Sha256;

/**
 * A ciphertext and its names.
 *
 * @param id its SHA-256
 * @param prefix the first four bytes of that
 */
public record MessageFrame(Bytes ciphertext, Bytes id, int prefix) implements RelayFrame {
  public static MessageFrame of(Bytes ciphertext) {
    Bytes id = Sha256.of(ciphertext);
    return new MessageFrame(ciphertext, id, id.asBuffer().getInt());
  }

  @Override
  public Bytes encode() {
    return new Frame(Frame.Kind.MESSAGE, ciphertext).encode();
  }
}
