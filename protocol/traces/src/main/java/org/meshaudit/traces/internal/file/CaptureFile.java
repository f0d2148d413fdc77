package org.meshaudit.traces.internal.file;

import java.io.IOException;
import java.io.InputStream;

/** One capture: a file, standard input or an entry of an archive. It is read once. */
public final class CaptureFile {
  interface Opener {
    InputStream open() throws IOException;
  }

  /** What is done with the records of a capture. */
  public interface Reader {
    void read(Container records) throws IOException;
  }

  private final String name;
  private final Opener opener;
  private final UnpackLimit limit;
  private final boolean hasSiblings;

  CaptureFile(String name, Opener opener, UnpackLimit limit, boolean hasSiblings) {
    this.hasSiblings = hasSiblings;
    this.name = name;
    this.opener = opener;
    this.limit = limit;
  }

  public static CaptureFile of(String name, InputStream in) {
    UnpackLimit limit = new UnpackLimit();
    return new CaptureFile(name, () -> limit.packed(in), limit, false);
  }

  public String name() {
    return name;
  }

  /** Returns whether this is one of several captures in an archive. */
  public boolean hasSiblings() {
    return hasSiblings;
  }

  /** Every failure to read is a {@link CaptureException} that names the file. */
  public void read(Reader reader) throws CaptureException {
    try (InputStream in = opener.open()) {
      reader.read(Container.open(Compression.unpack(in, limit)));
    } catch (IOException e) {
      throw CaptureException.in(name, e);
    }
  }
}
