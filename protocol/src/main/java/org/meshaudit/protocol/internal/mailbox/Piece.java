package org.meshaudit.protocol.internal.mailbox;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;

/**
 * A part of a notice, which is an introduction, invitation or announcement: {@code series (4) |
 * index (1) | count (1) | bytes}.
 *
 * @param series the start of the whole notice's SHA-256; a counter would tell a receiver how many
 *     notices went to others
 */
record Piece(int series, int index, int count, Bytes bytes) {
  static final int HEADER_BYTES = 6;
  static final int MAX_NOTICE_BYTES = 2048;

  /** Returns the contents of the envelopes that carry {@code notice}. */
  static List<Bytes> split(Bytes notice, int contentBytes) {
    int room = contentBytes - HEADER_BYTES;
    int count = (notice.length() + room - 1) / room;
    int series = seriesOf(notice);
    List<Bytes> contents = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      ByteBuffer header =
          ByteBuffer.allocate(HEADER_BYTES).putInt(series).put((byte) index).put((byte) count);
      int end = Math.min(notice.length(), (index + 1) * room);
      contents.add(Bytes.concat(Bytes.of(header.array()), notice.slice(index * room, end)));
    }
    return contents;
  }

  static Optional<Piece> parse(Bytes content) {
    if (content.length() <= HEADER_BYTES || content.get(4) >= content.get(5)) {
      return Optional.empty();
    }
    return Optional.of(
        new Piece(
            content.asBuffer().getInt(),
            content.get(4),
            content.get(5),
            content.slice(HEADER_BYTES)));
  }

  static int seriesOf(Bytes notice) {
    return Sha256.of(notice).asBuffer().getInt();
  }

  @Override
  public String toString() {
    return "Piece[" + index + " of " + count + "]";
  }
}
