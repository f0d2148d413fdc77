package org.meshaudit.protocol.internal.storage;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;

/** Writes the fields of a save. */
final class FieldWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  FieldWriter number(long value, int bytes) {
    for (int left = bytes - 1; left >= 0; left--) {
      out.write((int) (value >>> (Byte.SIZE * left)));
    }
    return this;
  }

  FieldWriter raw(byte[] bytes) {
    out.write(bytes, 0, bytes.length);
    return this;
  }

  FieldWriter sized(Bytes bytes, int lengthBytes) {
    return number(bytes.length(), lengthBytes).raw(bytes.toArray());
  }

  FieldWriter name(String name) {
    return sized(Bytes.utf8(name), 1);
  }

  FieldWriter key(PublicKey key) {
    return raw(key.bytes().toArray());
  }

  FieldWriter optionalKey(Optional<PublicKey> key) {
    number(key.isPresent() ? 1 : 0, 1);
    key.ifPresent(this::key);
    return this;
  }

  <T> FieldWriter list(Collection<T> items, int countBytes, Consumer<T> item) {
    number(items.size(), countBytes);
    items.forEach(item);
    return this;
  }

  Secret paddedTo(int blockBytes) {
    int blocks = (out.size() + blockBytes - 1) / blockBytes;
    return Secret.of(Arrays.copyOf(out.toByteArray(), blocks * blockBytes));
  }
}
