package org.meshaudit.traces.internal.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * A buffered stream that knows its position. A read that cannot be filled is an {@link
 * EOFException}.
 */
final class CaptureInput {
  private final InputStream in;
  private final byte[] buffer = new byte[Packet.MAX_BYTES];
  private final byte[] headerBytes = new byte[32];
  private final ByteBuffer header = ByteBuffer.wrap(headerBytes);

  /** The buffer again, from which a record is one copy away instead of two. Null when stale. */
  private @Nullable Bytes snapshot;

  private int start;
  private int end;
  private long position;
  private boolean brokenOff;

  CaptureInput(InputStream in) {
    this.in = in;
  }

  long position() {
    return position;
  }

  /** Returns whether the stream has ended cleanly here. */
  boolean atEnd() throws IOException {
    if (start < end || fill(1)) {
      return false;
    }
    if (brokenOff) {
      throw new EOFException();
    }
    return true;
  }

  /** Returns up to {@code count} bytes without consuming them, valid until the next call. */
  ByteBuffer peek(int count) throws IOException {
    fill(count);
    return ByteBuffer.wrap(buffer, start, Math.min(count, end - start)).slice();
  }

  /** Returns the next {@code count} bytes for reading by index, valid until the next call. */
  ByteBuffer read(int count, ByteOrder order) throws IOException {
    byte[] copy = count <= headerBytes.length ? headerBytes : new byte[count];
    System.arraycopy(buffer, take(count), copy, 0, count);
    return (count <= headerBytes.length ? header : ByteBuffer.wrap(copy)).order(order);
  }

  /** Returns the next byte, or -1 at the end. */
  int nextByte() throws IOException {
    return start < end || fill(1) ? buffer[take(1)] & 0xff : -1;
  }

  /** Returns the data of a record that claims {@code count} bytes. */
  Bytes packet(long count) throws IOException {
    if (count < 0 || count > Packet.MAX_BYTES) {
      throw corrupt("a record claims " + count + " bytes, outside 0 to " + Packet.MAX_BYTES);
    }
    int from = take((int) count);
    if (snapshot == null) {
      snapshot = Bytes.of(end == buffer.length ? buffer : Arrays.copyOf(buffer, end));
    }
    return snapshot.slice(from, start);
  }

  void skip(long count) throws IOException {
    for (long left = count; left > 0; left -= buffer.length) {
      take((int) Math.min(left, buffer.length));
    }
  }

  CaptureException corrupt(String cause) {
    return new CaptureException("corrupt near byte " + position + ": " + cause);
  }

  /** Consumes {@code count} bytes, and returns where in the buffer they start. */
  private int take(int count) throws IOException {
    if (end - start < count && !fill(count)) {
      throw new EOFException();
    }
    start += count;
    position += count;
    return start - count;
  }

  private boolean fill(int count) throws IOException {
    if (end - start >= count) {
      return true;
    }
    snapshot = null;
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    while (end < count && !brokenOff) {
      try {
        int read = in.read(buffer, end, buffer.length - end);
        if (read < 0) {
          break;
        }
        end += read;
      } catch (EOFException compressedDataEndsEarly) {
        brokenOff = true;
      }
    }
    return end >= count;
  }
}
