package org.meshaudit.protocol.internal.relay;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.crypto.macs.SipHash;
import org.bouncycastle.crypto.params.KeyParameter;
import org.meshaudit.protocol.Bytes;

/**
 * Names a message in a digest or a request.
 *
 * @param prefix the first four bytes of its id, which find it in a store
 * @param check 16 salted bits of the whole id: messages with one prefix are apart under most salts,
 *     and a request that quotes them is answered by the one holder that chose the salt
 */
public record Entry(int prefix, char check) {
  static final int BYTES = Integer.BYTES + Character.BYTES;

  /** A check is the low 16 bits of SipHash-2-4 of the id, keyed with the salt and 12 zero bytes. */
  public static Entry of(Bytes id, int salt) {
    SipHash hash = new SipHash();
    hash.init(new KeyParameter(ByteBuffer.allocate(16).putInt(salt).array()));
    byte[] bytes = id.toArray();
    hash.update(bytes, 0, bytes.length);
    return new Entry(ByteBuffer.wrap(bytes).getInt(), (char) hash.doFinal());
  }

  /** Reads the rest of {@code in}, or nothing unless that is a whole number of entries. */
  public static Optional<List<Entry>> readAll(ByteBuffer in) {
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
