package org.meshaudit.protocol.internal.relay;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Frame;

/** A digest frame: {@code role (1) | salt (4) | entry (6)...}. Each is useful alone. */
public final class Listing implements RelayFrame {
  static final int HEADER_BYTES = 1 + Integer.BYTES;

  /** A listing {@link Vouches} for its first entries. The salt's two low bits say for how many. */
  public static final int MOST_VOUCHES = 0b11;

  /** Why the frame was sent. */
  public enum Role {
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

  private final Role role;
  private final int salt;
  private final List<Entry> entries;

  /** For each entry, the id that it was found to name, which spares hashing that again. */
  private final @Nullable Bytes[] named;

  public Listing(Role role, int salt, List<Entry> entries) {
    this.role = role;
    this.salt = salt;
    this.entries = entries;
    named = new Bytes[entries.size()];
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

  public Role role() {
    return role;
  }

  public int salt() {
    return salt;
  }

  public List<Entry> entries() {
    return entries;
  }

  /** Returns a salt, from random bits, that vouches for the first {@code count} entries. */
  public static int saltVouching(int count, int random) {
    return (random & ~MOST_VOUCHES) | count;
  }

  boolean vouchesFor(int index) {
    return index < (salt & MOST_VOUCHES);
  }

  /** Returns whether the entry at {@code index} names the message with this id. */
  boolean names(int index, Bytes id) {
    if (id.equals(named[index])) {
      return true;
    }
    boolean matches = Entry.of(id, salt).equals(entries.get(index));
    named[index] = matches ? id : named[index];
    return matches;
  }

  @Override
  public Bytes encode() {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).put((byte) role.code).putInt(salt);
    Bytes body = Bytes.concat(Bytes.of(header.array()), Entry.encode(entries));
    return new Frame(Frame.Kind.DIGEST, body).encode();
  }
}
