package org.meshaudit.traces.internal.file;

import java.io.InputStream;

/** Bounds what one file may unpack to, over all its entries and layers of compression. */
final class UnpackLimit {
  private static final long FLOOR_BYTES = 256L << 20;

  /** Deflate alone can reach 1,032, and zstd far more. */
  private static final int RATIO = 100;

  private long packed;
  private long unpacked;

  /** Takes a file's size as read, where it is not read through {@link #packed}. */
  void credit(long bytes) {
    packed += bytes;
  }

  /** Returns the stream of the file as it is stored. */
  InputStream packed(InputStream in) {
    return new CountedStream(in, this::credit);
  }

  /** Returns a stream that throws {@link CaptureException} past the limit. */
  InputStream unpacked(InputStream in) {
    return new CountedStream(
        in,
        bytes -> {
          unpacked += bytes;
          if (unpacked > FLOOR_BYTES && unpacked / RATIO > packed) {
            throw new CaptureException(
                "it unpacks to over %d MiB and over %d times its size. If you trust it, unpack it first"
                    .formatted(FLOOR_BYTES >> 20, RATIO));
          }
        });
  }
}
