package org.meshaudit.protocol.internal.relay;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bouncycastle.crypto.macs.SipHash;
import org.bouncycastle.crypto.params.KeyParameter;
import org.meshaudit.protocol.Bytes;

/** The body of a digest frame: {@code role (1) | salt (4) | entry (6)...}. Each is useful alone. */
record Listing(Role role, int salt, List<Entry> entries) {
  static final int HEADER_BYTES = 1 + Integer.BYTES;

  /** Why the frame was sent. */
  enum Role {
    /** Names messages that the sender has just received. */
    OFFER(0),
    /** The first frame of a periodic digest, sent even with nothing to list. */
    OPENING(1),
    /** Any later frame of it. */
    CONTINUED(2);

    private final int code;

    Role(int code) {
      this.code = code;
    }
  }

  /** A check is the low 16 bits of SipHash-2-4 of the id, keyed with the salt and 12 zero bytes. */
  static Function<Stored, Entry> namer(int salt) {
    SipHash hash = new SipHash();
    hash.init(new KeyParameter(ByteBuffer.allocate(16).putInt(salt).array()));
    return message -> {
      byte[] id = message.id().toArray();
      hash.update(id, 0, id.length);
      return new Entry(message.prefix(), (char) hash.doFinal());
    };
  }

  static Optional<Listing> parse(Bytes body) {
    for (Role role : Role.values()) {
      if (body.length() >= HEADER_BYTES && body.get(0) == role.code) {
        ByteBuffer in = body.slice(1).asBuffer();
        int salt = in.getInt();
        return Entry.readAll(in).map(entries -> new Listing(role, salt, entries));
      }
    }
    return Optional.empty();
  }

  Bytes encode() {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).put((byte) role.code).putInt(salt);
    return Bytes.concat(Bytes.of(header.array()), Entry.encode(entries));
  }
}
