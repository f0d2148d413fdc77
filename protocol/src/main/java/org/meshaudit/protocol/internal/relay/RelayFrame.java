package org.meshaudit.protocol.internal.relay;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.Frame;

/** A frame as a smart relay reads it. A simulation reads it once for all its hearers. */
public sealed interface RelayFrame permits MessageFrame, Listing, Request {
  /** Returns nothing for a frame that a relay ignores. */
  static Optional<RelayFrame> parse(Bytes bytes, Link link) {
    return Frame.parse(bytes, link).flatMap(RelayFrame::of);
  }

  static Optional<? extends RelayFrame> of(Frame frame) {
    return switch (frame.kind()) {
      case MESSAGE -> Optional.of(MessageFrame.of(frame.body()));
      case DIGEST -> Listing.parse(frame.body());
      case REQUEST -> Request.parse(frame.body());
    };
  }

  Bytes encode();
}
