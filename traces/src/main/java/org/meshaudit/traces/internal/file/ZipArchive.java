package org.meshaudit.traces.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.meshaudit.protocol.Bytes;

/** Finds the captures in a zip archive, such as an Android bug report. No entry is written out. */
final class ZipArchive {
  private static final int MAX_ENTRIES = 65_535;
  private static final int MAX_CAPTURES = 64;
  private static final long MAX_SPOOLED_BYTES = 2L << 30;

  private static final Pattern CAPTURE =
      Pattern.compile(
          "(?is).*(\\.(pcap|pcapng|pklg|btsnoop|cfa|dump)|btsnoop[^/]*\\.log)(\\.last)?(\\.(gz|zst|lz4))?");
  private static final Pattern REPORT_TEXT =
      Pattern.compile("(?is)(.*/)?(bugreport|dumpstate)[^/]*\\.txt");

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

  /** Returns the full snoop logs, or else other captures, or else what Android keeps in brief. */
  List<CaptureFile> captures(String archiveName) throws IOException {
    if (zip.size() > MAX_ENTRIES) {
      throw new CaptureException("the zip archive has over " + MAX_ENTRIES + " entries");
    }
    List<ZipEntry> full = new ArrayList<>();
    List<ZipEntry> others = new ArrayList<>();
    List<ZipEntry> brief = new ArrayList<>();
    List<ZipEntry> texts = new ArrayList<>();
    List<ZipEntry> all = entries();
    for (ZipEntry entry : all) {
      String name = entry.getName();
      if (isSnoopLog(entry)) {
        (name.contains("btsnooz") ? brief : full).add(entry);
      } else if (CAPTURE.matcher(name).matches()) {
        others.add(entry);
      } else if (REPORT_TEXT.matcher(name).matches() && !name.contains("dumpstate_")) {
        texts.add(entry);
      }
    }
    // A bug report may hold captures of other radios, which are of no use here.
    List<ZipEntry> chosen =
        Stream.of(full, brief, texts, others, all.size() == 1 ? all : List.<ZipEntry>of())
            .filter(entries -> !entries.isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    new CaptureException(
                        "the zip archive holds no capture and no text of a bug report. "
                            + UnknownFormat.FULL_LOG));
    if (chosen.size() > MAX_CAPTURES) {
      throw new CaptureException("the zip archive holds over " + MAX_CAPTURES + " captures");
    }
    return chosen.stream()
        .map(
            entry ->
                new CaptureFile(
                    archiveName + "!" + entry.getName(),
                    () -> limit.unpacked(verified(entry)),
                    limit))
        .toList();
  }

  void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<ZipEntry> entries() throws ZipException {
    try {
      return zip.stream()
          .filter(entry -> entry.getSize() != 0 && !entry.getName().startsWith("__MACOSX/"))
          .filter(entry -> !entry.isDirectory())
          .sorted(Comparator.comparing(ZipEntry::getName))
          .map(ZipEntry.class::cast)
          .toList();
    } catch (IllegalArgumentException e) {
      throw new ZipException("an entry has a malformed name or comment");
    }
  }

  /** Makers give the log many names, so it is known by its content. */
  private boolean isSnoopLog(ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      return Bytes.of(in.readNBytes(8)).equals(Bytes.utf8("btsnoop\0"));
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
