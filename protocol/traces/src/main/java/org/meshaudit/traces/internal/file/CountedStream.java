package org.meshaudit.traces.internal.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A stream that tells a counter what is read from it, and so lets the counter refuse. */
final class CountedStream extends FilterInputStream {
  interface Counter {
    void add(long bytes) throws CaptureException;
  }

  private final Counter counter;

  CountedStream(InputStream in, Counter counter) {
    super(in);
    this.counter = counter;
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    counter.add(value < 0 ? 0 : 1);
    return value;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    int count = in.read(into, from, length);
    counter.add(Math.max(0, count));
    return count;
  }
}
