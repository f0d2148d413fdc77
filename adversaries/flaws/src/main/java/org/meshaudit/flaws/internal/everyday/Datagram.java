package org.meshaudit.flaws.internal.everyday;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Sha256;

/** A frame without its hop count: a type, two addresses of 8 bytes, and a body. */
record Datagram(int type, Bytes from, Bytes to, Bytes body) {
  static final int GREETING = 1;
  static final int ANSWER = 2;
  static final int TEXT = 3;
  static final int RECEIPT = 4;
  private static final int ADDRESS_BYTES = 8;

  static Bytes address(PublicKey key) {
    return Sha256.of(key.bytes()).slice(0, ADDRESS_BYTES);
  }

  static Optional<Datagram> parse(Bytes bytes) {
    int body = 1 + 2 * ADDRESS_BYTES;
    return bytes.length() < body
        ? Optional.empty()
        : Optional.of(
            new Datagram(
                bytes.get(0),
                bytes.slice(1, 1 + ADDRESS_BYTES),
                bytes.slice(1 + ADDRESS_BYTES, body),
                bytes.slice(body)));
  }

  static Bytes number(int value) {
    return Bytes.of(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  Bytes bytes() {
    return Bytes.concat(Bytes.of((byte) type), from, to, body);
  }
}
