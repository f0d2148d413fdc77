package org.meshaudit.hybrids.internal.clue;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Sha256;

/** What random bytes next to never show. */
public final class Patterns {
  private static final int NAME_BYTES = 3;

  private Patterns() {}

  /** Counts the runs of 8 bytes that have occurred before. */
  public static int repeatedBlocks(Bytes bytes) {
    ByteBuffer buffer = bytes.asBuffer();
    int runs = Math.max(0, bytes.length() - Long.BYTES + 1);
    return runs - (int) IntStream.range(0, runs).mapToLong(buffer::getLong).distinct().count();
  }

  /** Returns the offsets at which both have the same byte. */
  public static int[] sameBytes(Bytes one, Bytes other) {
    return IntStream.range(0, Math.min(one.length(), other.length()))
        .filter(at -> one.get(at) == other.get(at))
        .toArray();
  }

  /** Counts which occur in {@code bytes}, of both ends of a key and of its SHA-256. */
  public static int namesOf(PublicKey key, Bytes bytes) {
    return (int)
        Stream.of(key.bytes(), Sha256.of(key.bytes()))
            .filter(name -> name.length() >= NAME_BYTES)
            .flatMap(
                name ->
                    Stream.of(name.slice(0, NAME_BYTES), name.slice(name.length() - NAME_BYTES)))
            .filter(bytes::contains)
            .count();
  }
}
