package org.meshaudit.protocol.internal.relay;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;

/**
 * Names a message in a digest or a request.
 *
 * @param prefix the first four bytes of its id, which find it in a store
 * @param check 16 salted bits of the whole id: messages with one prefix are apart under most salts,
 *     and a request that quotes them is answered by the one holder that chose the salt
 */
record Entry(int prefix, char check) {
  static final int BYTES = Integer.BYTES + Character.BYTES;

  /** Reads the rest of {@code in}, or nothing unless that is a whole number of entries. */
  static Optional<List<Entry>> readAll(ByteBuffer in) {
    if (in.remaining() % BYTES != 0) {
      return Optional.empty();
    }
    List<Entry> entries = new ArrayList<>(in.remaining() / BYTES);
    while (in.hasRemaining()) {
      entries.add(new Entry(in.getInt(), in.getChar()));
    }
    return Optional.of(entries);
  }

  static Bytes encode(List<Entry> entries) {
    ByteBuffer out = ByteBuffer.allocate(entries.size() * BYTES);
    entries.forEach(entry -> out.putInt(entry.prefix).putChar(entry.check));
    return Bytes.of(out.array());
  }
}
