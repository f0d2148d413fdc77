package org.meshaudit.traces.internal.file;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The captures that a user names, with archives opened and rotated files put together. */
public final class CaptureFiles implements AutoCloseable {
  private static final byte[] ZIP_MAGIC = {'P', 'K', 3, 4};

  /** More than the largest block that lz4 or zstd reads before it gives a byte. */
  private static final int MAX_PEEK_BYTES = 16 << 20;

  /** Android renames a full log to {@code .last}, and carries on under the old name. */
  private static final Pattern ROTATED = Pattern.compile("(\\.last)?(\\.(gz|zst|lz4))?$");

  /** Each with a name that does not depend on how its path was spelt. */
  private final Map<CaptureFile, String> files = new LinkedHashMap<>();

  private final List<Archive> archives = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private CaptureFiles() {}

  /** The path {@code -} stands for {@code standardInput}. */
  public static CaptureFiles open(List<Path> paths, InputStream standardInput)
      throws CaptureException {
    CaptureFiles opened = new CaptureFiles();
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      boolean piped = path.toString().equals("-");
      String name = piped ? "standard input" : path.toString();
      try {
        if (!seen.add(piped ? path : path.toAbsolutePath().normalize())) {
          continue;
        }
        if (piped) {
          opened.addStream(name, standardInput);
        } else {
          opened.add(path);
        }
      } catch (IOException e) {
        opened.close();
        throw CaptureException.in(name, e);
      }
    }
    return opened;
  }

  /** Returns each log as its files, oldest first. Most logs are one file. */
  public List<List<CaptureFile>> logs() {
    List<List<CaptureFile>> logs = new ArrayList<>();
    Map<String, List<CaptureFile>> olderAlone = new HashMap<>();
    Map<String, List<CaptureFile>> newerAlone = new HashMap<>();
    files.forEach(
        (file, location) -> {
          String key = ROTATED.matcher(location).replaceFirst("");
          boolean older = location.startsWith(key + ".last");
          List<CaptureFile> log = (older ? newerAlone : olderAlone).remove(key);
          if (log == null) {
            log = new ArrayList<>();
            logs.add(log);
            (older ? olderAlone : newerAlone).put(key, log);
          }
          log.add(older ? 0 : log.size(), file);
        });
    return logs;
  }

  /** Says which entries of the archives are not read, and why. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public void close() {
    archives.forEach(Archive::close);
  }

  private void add(Path path) throws IOException {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new CaptureException("this is a folder, not a capture file");
    }
    if (!Files.isRegularFile(path)) {
      addStream(name, Files.newInputStream(path));
      return;
    }
    try (InputStream in = Files.newInputStream(path)) {
      if (Arrays.equals(in.readNBytes(ZIP_MAGIC.length), ZIP_MAGIC)) {
        addEntries(name, ZipArchive.open(path));
        return;
      }
    }
    try (InputStream start = Files.newInputStream(path);
        InputStream whole = Files.newInputStream(path)) {
      if (TarArchive.fits(start)) {
        addEntries(name, new TarArchive(new BufferedInputStream(whole)));
        return;
      }
    }
    UnpackLimit limit = new UnpackLimit();
    limit.credit(Files.size(path));
    files.put(
        new CaptureFile(name, () -> Files.newInputStream(path), limit, false),
        path.toAbsolutePath().normalize().toString());
  }

  private void addStream(String name, InputStream once) throws IOException {
    // A pipe may throw when it is asked how much it holds, as a buffer does after a short read.
    InputStream in =
        new BufferedInputStream(
            new FilterInputStream(once) {
              @Override
              public int available() {
                return 0;
              }
            });
    in.mark(MAX_PEEK_BYTES);
    byte[] magic = in.readNBytes(ZIP_MAGIC.length);
    in.reset();
    boolean tar =
        TarArchive.fits(
            new FilterInputStream(in) {
              @Override
              public void close() {}
            });
    in.reset();
    if (Arrays.equals(magic, ZIP_MAGIC)) {
      addEntries(name, ZipArchive.spool(in));
    } else if (tar) {
      addEntries(name, new TarArchive(in));
    } else {
      files.put(CaptureFile.of(name, in), name);
    }
  }

  private void addEntries(String name, Archive archive) throws IOException {
    archives.add(archive);
    ArchiveContents contents = ArchiveContents.of(name, archive);
    notes.addAll(contents.notes());
    contents.captures().forEach(entry -> files.put(entry, entry.name()));
  }
}
