package org.meshaudit.traces.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip archive, such as an Android bug report. */
final class ZipArchive implements Archive {
  private final ZipFile zip;
  private final UnpackLimit limit = new UnpackLimit();

  private ZipArchive(Path file, int mode) throws IOException {
    limit.credit(Files.size(file));
    // Any bytes are a name in this charset. Entries that are marked as UTF-8 are still read so.
    zip = new ZipFile(file.toFile(), mode, StandardCharsets.ISO_8859_1);
  }

  static ZipArchive open(Path file) throws IOException {
    return new ZipArchive(file, ZipFile.OPEN_READ);
  }

  /** A zip's directory is at its end, so one from a pipe goes through a temporary file. */
  static ZipArchive spool(InputStream in) throws IOException {
    Path file = Files.createTempFile("meshaudit", ".zip");
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        byte[] chunk = new byte[1 << 16];
        long total = 0;
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
          total += count;
          if (total > MAX_SPOOLED_BYTES) {
            throw new CaptureException(
                "a zip archive from a pipe may have 2 GiB. Give it as a file");
          }
          out.write(chunk, 0, count);
        }
      }
      return new ZipArchive(file, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    } catch (IOException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  @Override
  public String format() {
    return "zip";
  }

  @Override
  public UnpackLimit limit() {
    return limit;
  }

  @Override
  public List<Entry> entries() throws IOException {
    if (zip.size() > MAX_ENTRIES) {
      throw new CaptureException("the zip archive has over " + MAX_ENTRIES + " entries");
    }
    List<Entry> entries = new ArrayList<>();
    for (ZipEntry entry : files()) {
      try (InputStream in = zip.getInputStream(entry)) {
        EntryKind kind = EntryKind.of(entry.getName(), in.readNBytes(EntryKind.HEAD_BYTES));
        entries.add(
            new Entry(
                entry.getName(), entry.getSize(), kind, () -> limit.unpacked(verified(entry))));
      }
    }
    return entries;
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<ZipEntry> files() throws ZipException {
    try {
      return zip.stream()
          .filter(entry -> entry.getSize() != 0 && !entry.getName().startsWith("__MACOSX/"))
          .filter(entry -> !entry.isDirectory())
          .map(ZipEntry.class::cast)
          .toList();
    } catch (IllegalArgumentException e) {
      throw new ZipException("an entry has a malformed name or comment");
    }
  }

  /** {@link ZipFile} does not compare an entry with its checksum. */
  private InputStream verified(ZipEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] into, int from, int length) throws IOException {
        int count = super.read(into, from, length);
        if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("the entry does not match its checksum");
        }
        return count;
      }
    };
  }
}
