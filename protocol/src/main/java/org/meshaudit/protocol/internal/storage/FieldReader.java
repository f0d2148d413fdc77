package org.meshaudit.protocol.internal.storage;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.UnreadableException;
import org.meshaudit.protocol.internal.Names;

/** Reads what a {@link FieldWriter} wrote. */
final class FieldReader {
  private static final int KEY_BYTES = 64;

  /** Reads one item of a list. */
  interface ItemReader<T> {
    T read() throws UnreadableException;
  }

  private final ByteBuffer in;

  FieldReader(Secret contents) {
    in = ByteBuffer.wrap(contents.expose());
  }

  byte[] raw(int length) throws UnreadableException {
    if (length > in.remaining()) {
      throw Vault.damaged("its contents end early");
    }
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
  }

  long number(int bytes) throws UnreadableException {
    long value = 0;
    for (byte next : raw(bytes)) {
      value = value << Byte.SIZE | Byte.toUnsignedInt(next);
    }
    return value;
  }

  Bytes sized(int lengthBytes) throws UnreadableException {
    return Bytes.of(raw((int) number(lengthBytes)));
  }

  String name() throws UnreadableException {
    return Names.decode(sized(1)).orElseThrow(() -> Vault.damaged("a name is not valid"));
  }

  PublicKey key() throws UnreadableException {
    return new PublicKey(Bytes.of(raw(KEY_BYTES)));
  }

  Optional<PublicKey> optionalKey() throws UnreadableException {
    return number(1) == 0 ? Optional.empty() : Optional.of(key());
  }

  <T> List<T> list(int countBytes, ItemReader<T> item) throws UnreadableException {
    List<T> items = new ArrayList<>();
    for (long left = number(countBytes); left > 0; left--) {
      items.add(item.read());
    }
    return items;
  }
}
