package org.meshaudit.traces.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * A tar archive, such as Apple's sysdiagnose. It can only be read from its start, so its captures
 * go into temporary files, which vanish when it is closed.
 */
final class TarArchive implements Archive {
  private static final int MAGIC_AT = 257;
  private static final Bytes MAGIC = Bytes.utf8("ustar");

  /** The library holds an entry's long name and attributes in memory, whatever size they claim. */
  private static final int MAX_HEADER_BYTES = 1 << 17;

  private final InputStream stored;
  private final UnpackLimit limit = new UnpackLimit();
  private final List<FileChannel> spools = new ArrayList<>();
  private long spooled;
  private long headerBytesLeft = Long.MAX_VALUE;

  TarArchive(InputStream stored) {
    this.stored = stored;
  }

  /** Looks through one layer of compression, and closes {@code in}. */
  static boolean fits(InputStream in) {
    try (InputStream plain = Compression.unpack(in, new UnpackLimit())) {
      Bytes head = Bytes.of(plain.readNBytes(MAGIC_AT + MAGIC.length()));
      return head.length() > MAGIC_AT && head.slice(MAGIC_AT).equals(MAGIC);
    } catch (IOException toldWhenReadAsACapture) {
      return false;
    }
  }

  @Override
  public String format() {
    return "tar";
  }

  @Override
  public UnpackLimit limit() {
    return limit;
  }

  @Override
  public List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    int count = 0;
    try (InputStream plain = Compression.unpack(limit.packed(stored), limit)) {
      TarArchiveInputStream tar =
          new TarArchiveInputStream(new CountedStream(plain, this::countHeader), "UTF-8");
      for (TarArchiveEntry entry = next(tar); entry != null; entry = next(tar)) {
        if (++count > MAX_ENTRIES) {
          throw new CaptureException("the tar archive has over " + MAX_ENTRIES + " entries");
        }
        // The holes of a sparse file are made up by the library, and count as unpacked too.
        InputStream content = entry.isSparse() ? limit.unpacked(tar) : tar;
        if (entry.isFile() && entry.getRealSize() > 0) {
          entries.add(take(entry, content));
        }
        content.transferTo(OutputStream.nullOutputStream());
      }
      // The checksum of the compression comes last.
      plain.transferTo(OutputStream.nullOutputStream());
    } catch (CaptureException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new CaptureException(
          "corrupt tar archive after %d entries: %s"
              .formatted(count, Objects.requireNonNullElse(e.getMessage(), "it ends early")));
    }
    return entries;
  }

  @Override
  public void close() {
    try {
      for (FileChannel spool : spools) {
        spool.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable TarArchiveEntry next(TarArchiveInputStream tar) throws IOException {
    headerBytesLeft = MAX_HEADER_BYTES;
    TarArchiveEntry entry = tar.getNextEntry();
    headerBytesLeft = Long.MAX_VALUE;
    return entry;
  }

  private void countHeader(long bytes) throws CaptureException {
    headerBytesLeft -= bytes;
    if (headerBytesLeft < 0) {
      throw new CaptureException(
          "a tar entry has over " + (MAX_HEADER_BYTES >> 10) + " KiB of headers");
    }
  }

  private Entry take(TarArchiveEntry entry, InputStream content) throws IOException {
    byte[] head = content.readNBytes(EntryKind.HEAD_BYTES);
    EntryKind kind = EntryKind.of(entry.getName(), head);
    return new Entry(
        entry.getName(),
        entry.getRealSize(),
        kind,
        kind.holdsRecords()
            ? spool(head, content, entry.getRealSize())
            : () -> {
              throw CaptureException.foreign("neither its name nor its content is a capture's");
            });
  }

  private CaptureFile.Opener spool(byte[] head, InputStream rest, long size) throws IOException {
    if (spools.size() == MAX_CAPTURES || size > MAX_SPOOLED_BYTES - spooled) {
      throw new CaptureException(
          "the tar archive holds over "
              + MAX_CAPTURES
              + " captures, or over 2 GiB of them. Unpack it first");
    }
    spooled += size;
    FileChannel spool =
        FileChannel.open(
            Files.createTempFile("meshaudit", ".capture"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    spools.add(spool);
    OutputStream out = Channels.newOutputStream(spool);
    out.write(head);
    rest.transferTo(out);
    return () -> Channels.newInputStream(spool.position(0));
  }
}
