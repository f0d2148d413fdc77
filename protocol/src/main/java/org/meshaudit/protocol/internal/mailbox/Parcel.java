package org.meshaudit.protocol.internal.mailbox;

import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/**
 * A text or a whole notice that waits to be sent. One of the kind {@link Envelope#DUMMY} holds the
 * place of an invitation that a delegate could not send.
 *
 * @param about the friend or group whose removal drops it, beside {@code to}
 * @param askedBy the friend who delegated it to us
 */
public record Parcel(
    int kind, PublicKey to, PublicKey about, Optional<PublicKey> askedBy, Bytes content) {
  Parcel(int kind, PublicKey to, PublicKey about, Bytes content) {
    this(kind, to, about, Optional.empty(), content);
  }

  Parcel withContent(Bytes other) {
    return new Parcel(kind, to, about, askedBy, other);
  }

  /** Returns the contents of its envelopes. */
  List<Bytes> cut(int contentBytes) {
    return isText() ? List.of(content) : Piece.split(content, contentBytes);
  }

  boolean isText() {
    return kind == Envelope.DIRECT || kind == Envelope.GROUP;
  }

  @Override
  public String toString() {
    return "Parcel[" + content.length() + " bytes]";
  }
}
