package org.meshaudit.protocol.internal;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;

/** What one advertisement carries: a byte of version and kind, then a body. */
public record Frame(Kind kind, Bytes body) {
  public static final int VERSION = 1;
  public static final int HEADER_BYTES = 1;

  /** Direct, group, introduction and dummy messages are all {@link #MESSAGE} on the air. */
  public enum Kind {
    MESSAGE(1),
    DIGEST(2),
    REQUEST(3);

    private final int header;

    Kind(int code) {
      header = VERSION << 4 | code;
    }
  }

  /** Returns the length of every ciphertext on {@code link}, and the limit for other bodies. */
  public static int bodyBytes(Link link) {
    return link.frameBytes() - HEADER_BYTES;
  }

  /** Returns nothing for an unknown version or kind, or a length that the link rules out. */
  public static Optional<Frame> parse(Bytes frame, Link link) {
    if (frame.length() < HEADER_BYTES || frame.length() > link.frameBytes()) {
      return Optional.empty();
    }
    for (Kind kind : Kind.values()) {
      if (frame.get(0) == kind.header
          && (kind != Kind.MESSAGE || frame.length() == link.frameBytes())) {
        return Optional.of(new Frame(kind, frame.slice(HEADER_BYTES)));
      }
    }
    return Optional.empty();
  }

  public Bytes encode() {
    return Bytes.concat(Bytes.of((byte) kind.header), body);
  }
}
