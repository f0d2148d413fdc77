package org.meshaudit.reports.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps a folder for one command. The system frees the lock of a process that is killed. */
final class FolderLock implements AutoCloseable {
  private static final String NAME = ".meshaudit.lock";

  /** Closing a second channel to a file would drop the lock that this process has on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Returns nothing if another command has the folder. */
  static Optional<FolderLock> take(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(NAME);
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    Optional<FolderLock> lock = Optional.empty();
    try {
      lock = open(file);
      return lock;
    } finally {
      if (lock.isEmpty()) {
        HELD.remove(file);
      }
    }
  }

  @Override
  public synchronized void close() {
    if (channel.isOpen()) {
      try (channel) {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        // A file that stays behind locks nothing.
      }
      HELD.remove(file);
    }
  }

  private static Optional<FolderLock> open(Path file) throws IOException {
    while (true) {
      Optional<Object> before = identity(file);
      FileChannel channel = FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS);
      boolean locked = lock(channel);
      // A holder deletes the file as it leaves, so the one that we locked may no longer be there.
      if (locked && before.isPresent() && before.equals(identity(file))) {
        return Optional.of(new FolderLock(file, channel));
      }
      channel.close();
      if (!locked) {
        return Optional.empty();
      }
    }
  }

  private static boolean lock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      // Some network file systems have no locks, which is no reason to refuse them reports.
      return true;
    }
  }

  private static Optional<Object> identity(Path file) throws IOException {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS).fileKey();
      return Optional.of(key == null ? file : key);
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }
}
