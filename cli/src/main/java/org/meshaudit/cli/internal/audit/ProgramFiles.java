package org.meshaudit.cli.internal.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.reports.internal.Provenance;

/**
 * Tells builds of a target apart by the programs that its command names. Other files are left out,
 * as the command itself is: they may hold a password, and a hash would let a reader test guesses.
 */
final class ProgramFiles {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^\\s'\";&|<>=:]+)");
  private static final Pattern SCRIPT =
      Pattern.compile("(?i).*\\.(js|mjs|cjs|ts|py|rb|sh|java|kts|jar|wasm)");

  private ProgramFiles() {}

  /** Returns a SHA-256 of their contents, or nothing if the command names none. */
  static String digest(String command) {
    List<Path> words =
        WORD.matcher(command)
            .results()
            .flatMap(match -> IntStream.rangeClosed(1, 3).mapToObj(match::group))
            .filter(Objects::nonNull)
            .flatMap(ProgramFiles::path)
            .toList();
    // The command may change to any folder that it names.
    String hashes =
        Stream.concat(Stream.of(Path.of("")), words.stream().filter(Files::isDirectory))
            .flatMap(folder -> words.stream().map(word -> folder.resolve(word).toAbsolutePath()))
            .flatMap(ProgramFiles::named)
            .filter(file -> Files.isRegularFile(file) && Files.isReadable(file))
            .map(file -> Provenance.Plugin.of(file).sha256())
            .sorted()
            .distinct()
            .collect(Collectors.joining());
    return hashes.isEmpty() ? "" : Sha256.of(Bytes.utf8(hashes)).hex();
  }

  /** A script comes with its like in the same folder, which it may well import. */
  private static Stream<Path> named(Path file) {
    try {
      String word = file.toString();
      Path folder = file.getParent();
      if (!SCRIPT.matcher(word).matches() || !Files.exists(file) || folder == null) {
        return Stream.of(file).filter(Files::isExecutable);
      }
      String ending = word.substring(word.lastIndexOf('.'));
      try (Stream<Path> beside = Files.list(folder)) {
        return beside.filter(each -> each.toString().endsWith(ending)).toList().stream();
      }
    } catch (IOException unreadable) {
      return Stream.empty();
    }
  }

  private static Stream<Path> path(String word) {
    try {
      return Stream.of(Path.of(word));
    } catch (InvalidPathException noFile) {
      return Stream.empty();
    }
  }
}
