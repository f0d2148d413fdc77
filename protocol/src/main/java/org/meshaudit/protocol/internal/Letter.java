package org.meshaudit.protocol.internal;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.PublicKey;

/**
 * A message in the clear, beside the ciphertext that carried it.
 *
 * @param peer the receiver of a sent letter, or the sender of a delivered one
 */
public record Letter(PublicKey peer, Bytes text, Bytes ciphertext) {
  /** Returns the letter that an event delivers, if it is a direct message. */
  public static Optional<Letter> of(Event event, Bytes ciphertext) {
    return event instanceof Event.Message message
        ? Optional.of(new Letter(message.from().key(), message.text(), ciphertext))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return "Letter[" + text.length() + " bytes]";
  }
}
