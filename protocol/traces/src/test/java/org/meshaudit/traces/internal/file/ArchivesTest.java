package org.meshaudit.traces.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.FLAGS;
import static org.meshaudit.traces.internal.Packets.NAME;
import static org.meshaudit.traces.internal.Packets.address;
import static org.meshaudit.traces.internal.Packets.btsnoop;
import static org.meshaudit.traces.internal.Packets.event;
import static org.meshaudit.traces.internal.Packets.gzip;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.legacyReport;
import static org.meshaudit.traces.internal.Packets.pcap;
import static org.meshaudit.traces.internal.Packets.pdu;
import static org.meshaudit.traces.internal.Packets.zip;
import static org.meshaudit.traces.internal.Packets.zstd;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.air.CaptureSummary;
import org.meshaudit.traces.internal.check.CaptureFuzzer;

class ArchivesTest {
  private static final Bytes LOG = btsnoop(1002, 3, 999, event(2, legacyReport(0, ALICE, NAME)));
  private static final Bytes SNIFFED = pcap(251, pdu(0x42, address(BOB), FLAGS));

  private static Bytes tar(Map<String, Bytes> entries) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(packed)) {
      out.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Map.Entry<String, Bytes> entry : new TreeMap<>(entries).entrySet()) {
        TarArchiveEntry header = new TarArchiveEntry(entry.getKey());
        header.setSize(entry.getValue().length());
        out.putArchiveEntry(header);
        out.write(entry.getValue().toArray());
        out.closeArchiveEntry();
      }
    }
    return Bytes.of(packed.toByteArray());
  }

  /** Returns the addresses that are read, and every note and warning. */
  private static List<String> lines(Path path, Bytes piped) throws CaptureException {
    List<String> lines = new ArrayList<>();
    List<CaptureSummary> summaries = new ArrayList<>();
    try (CaptureFiles files =
        CaptureFiles.open(List.of(path), new ByteArrayInputStream(piped.toArray()))) {
      for (List<CaptureFile> log : files.logs()) {
        summaries.addAll(
            Capture.read(log, Capture.View.AS_LOGGED, one -> lines.add(one.address())));
      }
      Capture.requireOneRead(summaries);
      lines.addAll(files.notes());
    }
    summaries.forEach(summary -> lines.addAll(summary.warnings()));
    return lines;
  }

  private static List<String> piped(Bytes file) throws CaptureException {
    return lines(Path.of("-"), file);
  }

  @Test
  void readsEveryCaptureAndNamesEveryOtherEntry(@TempDir Path folder) throws IOException {
    Map<String, Bytes> entries =
        Map.of(
            "a/hci.log",
            LOG,
            "b/" + "long".repeat(40),
            SNIFFED,
            "c/wifi.pcap",
            pcap(1),
            "c/._wifi.pcap",
            NAME,
            "d/btsnooz_hci.log",
            LOG,
            "notes.txt",
            NAME,
            "old.tar.gz",
            NAME);
    for (Bytes archive :
        List.of(zip(entries), tar(entries), gzip(tar(entries)), zstd(tar(entries)))) {
      for (List<String> lines :
          List.of(
              piped(archive),
              lines(Files.write(folder.resolve("any"), archive.toArray()), Bytes.EMPTY))) {
        assertThat(lines).startsWith(ALICE, BOB).hasSize(6);
        assertThat(String.join("\n", lines))
            .contains(
                "2 of 7 entries, 10 bytes",
                "unpacked first (old.tar.gz)",
                "instead (d/btsnooz_hci.log)",
                "wifi.pcap: unknown link type 1");
      }
    }
  }

  @Test
  void refusesAnArchiveOfWhichNothingCanBeRead() throws IOException {
    Map.of(
            zip(Map.of("a.pcap", pcap(1), "b.pcap", pcap(1))),
            "a.pcap: unknown link type",
            tar(Map.of("a.txt", NAME, "b.txt", NAME)),
            "holds no capture",
            zip(Map.of("a.tar", tar(Map.of("a.log", LOG)))),
            "inside an archive",
            tar(Map.of("a.log", LOG)).slice(0, 520),
            "corrupt tar archive")
        .forEach(
            (file, words) -> assertThatThrownBy(() -> piped(file)).hasMessageContaining(words));
  }

  @Test
  void aCorruptCaptureBesideASoundOneIsAnError() throws IOException {
    Bytes archive = zip(Map.of("a.log", LOG, "b.pcap", join(SNIFFED, Bytes.repeat(0x7f, 16))));
    assertThatThrownBy(() -> piped(archive)).hasMessageContaining("b.pcap: corrupt");
  }

  @Test
  void refusesATarPastItsLimits() throws IOException {
    Bytes emptyEntry = tar(Map.of("a", Bytes.EMPTY)).slice(0, 512);
    TarArchiveEntry huge = new TarArchiveEntry("zeros");
    huge.setSize(1L << 32);
    byte[] header = new byte[512];
    huge.writeEntryHeader(header);
    // The library's writer takes minutes over a name this long.
    TarArchiveEntry longName =
        new TarArchiveEntry(TarConstants.GNU_LONGLINK, TarConstants.LF_GNUTYPE_LONGNAME);
    longName.setSize(200_000);
    byte[] longHeader = new byte[512];
    longName.writeEntryHeader(longHeader);
    Map.of(
            tar(
                IntStream.range(0, 65)
                    .boxed()
                    .collect(Collectors.toMap(i -> i + ".log", i -> LOG))),
            "over 64 captures",
            repeated(gzip(repeated(emptyEntry, 256)), 257),
            "over 65535 entries",
            join(Bytes.of(longHeader), Bytes.repeat('n', 200_000)),
            "128 KiB of headers",
            join(gzip(Bytes.of(header)), repeated(gzip(Bytes.repeat(0, 1 << 20)), 300)),
            "over 256 MiB")
        .forEach(
            (file, words) -> assertThatThrownBy(() -> piped(file)).hasMessageContaining(words));
  }

  @Property(seed = "3", tries = 200)
  void readsOrRefusesATarWithAnyBitFlippedOrCutAnywhere(
      @ForAll @IntRange(max = 8 * 2048) int bit, @ForAll boolean cut) throws IOException {
    Bytes file = tar(Map.of("d/" + "n".repeat(120) + ".log", LOG, "z.txt", NAME));
    assertThatCode(
            () ->
                CaptureFuzzer.survives(
                    (cut ? file.slice(0, bit / 8) : file.flipBit(bit)).toArray()))
        .doesNotThrowAnyException();
  }

  private static Bytes repeated(Bytes part, int times) {
    return join(Collections.nCopies(times, part).toArray(Bytes[]::new));
  }
}
