package org.meshaudit.traces.internal.file;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The entries of an archive, split into what is read and what is not.
 *
 * @param notes a sentence for each kind of entry that is not read
 */
record ArchiveContents(List<CaptureFile> captures, List<String> notes) {
  private static final int MAX_NAMED = 5;

  static ArchiveContents of(String name, Archive archive) throws IOException {
    List<Archive.Entry> all =
        archive.entries().stream().sorted(Comparator.comparing(Archive.Entry::name)).toList();
    // One phone's traffic may be there in three forms, of which the fullest holds the others.
    EntryKind fullest =
        Stream.of(EntryKind.SNOOP_LOG, EntryKind.BRIEF_LOG)
            .filter(kind -> all.stream().anyMatch(entry -> entry.kind() == kind))
            .findFirst()
            .orElse(EntryKind.REPORT_TEXT);
    Predicate<Archive.Entry> read =
        entry -> all.size() == 1 || entry.kind() == fullest || entry.kind() == EntryKind.CAPTURE;
    List<Archive.Entry> chosen = all.stream().filter(read).toList();
    if (chosen.isEmpty()) {
      boolean nested = all.stream().anyMatch(entry -> entry.kind() == EntryKind.ARCHIVE);
      throw new CaptureException(
          "the %s archive holds no capture and no text of a bug report. %s"
              .formatted(
                  archive.format(),
                  nested ? "Unpack the archives inside it" : UnknownFormat.FULL_LOG));
    }
    if (chosen.size() > Archive.MAX_CAPTURES) {
      throw new CaptureException(
          "the %s archive holds over %d captures"
              .formatted(archive.format(), Archive.MAX_CAPTURES));
    }
    Map<String, List<Archive.Entry>> unread =
        all.stream()
            .filter(read.negate())
            .collect(
                Collectors.groupingBy(
                    entry -> whyNot(entry.kind()), TreeMap::new, Collectors.toList()));
    return new ArchiveContents(
        chosen.stream()
            .map(
                entry ->
                    new CaptureFile(
                        name + "!" + entry.name(),
                        entry.opener(),
                        archive.limit(),
                        chosen.size() > 1))
            .toList(),
        unread.entrySet().stream()
            .map(why -> note(name, why.getKey(), why.getValue(), all.size()))
            .toList());
  }

  private static String whyNot(EntryKind kind) {
    return switch (kind) {
      case ARCHIVE -> "an archive inside an archive must be unpacked first";
      case OTHER -> "neither name nor content is a capture's";
      default -> "a fuller snoop log is read instead";
    };
  }

  private static String note(String archive, String why, List<Archive.Entry> entries, int all) {
    return "%s: not read: %d of %d entries, %d bytes, since %s (%s%s)"
        .formatted(
            archive,
            entries.size(),
            all,
            entries.stream().mapToLong(Archive.Entry::size).sum(),
            why,
            entries.stream()
                .limit(MAX_NAMED)
                .map(Archive.Entry::name)
                .collect(Collectors.joining(", ")),
            entries.size() > MAX_NAMED ? " and more" : "");
  }
}
