package org.meshaudit.protocol.internal;

import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/**
 * A message in the clear, beside the ciphertext that carried it.
 *
 * @param peer the receiver of a sent letter, or the sender of a delivered one
 */
public record Letter(PublicKey peer, Bytes text, Bytes ciphertext) {
  @Override
  public String toString() {
    return "Letter[" + text.length() + " bytes]";
  }
}
