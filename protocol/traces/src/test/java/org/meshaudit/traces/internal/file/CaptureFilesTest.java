package org.meshaudit.traces.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.FLAGS;
import static org.meshaudit.traces.internal.Packets.NAME;
import static org.meshaudit.traces.internal.Packets.btsnoop;
import static org.meshaudit.traces.internal.Packets.bugReport;
import static org.meshaudit.traces.internal.Packets.command;
import static org.meshaudit.traces.internal.Packets.dumped;
import static org.meshaudit.traces.internal.Packets.event;
import static org.meshaudit.traces.internal.Packets.extendedReport;
import static org.meshaudit.traces.internal.Packets.gzip;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.le;
import static org.meshaudit.traces.internal.Packets.legacyReport;
import static org.meshaudit.traces.internal.Packets.longData;
import static org.meshaudit.traces.internal.Packets.lz4;
import static org.meshaudit.traces.internal.Packets.pcap;
import static org.meshaudit.traces.internal.Packets.read;
import static org.meshaudit.traces.internal.Packets.row;
import static org.meshaudit.traces.internal.Packets.snoozed;
import static org.meshaudit.traces.internal.Packets.zip;
import static org.meshaudit.traces.internal.Packets.zstd;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.ExternalResources;
import org.meshaudit.traces.internal.Packets;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.check.CaptureFuzzer;

class CaptureFilesTest {
  private static final Bytes FROM_ALICE = event(2, legacyReport(0, ALICE, NAME));
  private static final Bytes FROM_BOB = event(2, legacyReport(0, BOB, FLAGS));
  private static final Bytes LOG = btsnoop(1002, 3, 999, FROM_ALICE);

  private static Bytes pack(Compression kind, Bytes file) throws IOException {
    return switch (kind) {
      case GZIP -> gzip(file);
      case ZSTD -> zstd(file);
      case LZ4 -> lz4(file);
    };
  }

  /** Returns "file address" for each advertisement of what is piped in. */
  private static List<String> piped(Bytes file) throws CaptureException {
    List<String> rows = new ArrayList<>();
    try (CaptureFiles files =
        CaptureFiles.open(List.of(Path.of("-")), new ByteArrayInputStream(file.toArray()))) {
      for (List<CaptureFile> log : files.logs()) {
        Capture.read(
            log,
            Capture.View.AS_LOGGED,
            one ->
                rows.add(one.stamp().file().replace("standard input", "") + " " + one.address()));
      }
    }
    return rows;
  }

  @ParameterizedTest
  @EnumSource(Compression.class)
  void readsSeveralCompressedFramesAndNeverTakesACutForTheEnd(Compression kind) throws IOException {
    Bytes first = pack(kind, LOG);
    Bytes both = join(first, pack(kind, btsnoop(1002, 3, 999, FROM_BOB).slice(16)));
    assertThat(read(both).rows()).containsExactly(row(1, ALICE, NAME), row(2, BOB, FLAGS));
    assertThat(read(both).reading().warnings()).isEmpty();
    // A gzip header that breaks off after a whole member counts as trailing bytes.
    for (int length = first.length() + 11; length < both.length(); length++) {
      Packets.Read cut = read(both.slice(0, length));
      assertThat(cut.rows()).startsWith(row(1, ALICE, NAME));
      assertThat(cut.reading().warnings()).singleElement().asString().contains("truncated");
    }
  }

  @ParameterizedTest
  @EnumSource(Compression.class)
  void readsOrRefusesCompressedDataWithAnyOneBitFlipped(Compression kind) throws IOException {
    Bytes file = pack(kind, LOG);
    Set<Boolean> outcomes = new HashSet<>();
    for (int bit = 0; bit < 8 * file.length(); bit += 5) {
      outcomes.add(CaptureFuzzer.survives(file.flipBit(bit).toArray()));
    }
    assertThat(outcomes).contains(false);
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "ZSTD"})
  void refusesWhatUnpacksPastTheLimit(Compression kind) throws IOException {
    Bytes record = join(le(0, 8), le(1 << 18, 4), le(1 << 18, 4), Bytes.repeat(0, 1 << 18));
    Bytes[] members = new Bytes[1100];
    Arrays.fill(members, pack(kind, record));
    Bytes header = pack(kind, pcap(187));
    assertThat(read(join(header, join(Arrays.copyOf(members, 10)))).reading().records())
        .isEqualTo(10);
    assertThatThrownBy(() -> read(join(header, join(members))))
        .hasMessageContaining("over 256 MiB");
  }

  @Test
  void takesTheFullLogOfABugReportOldestFirstAndItsSummaryOtherwise() throws IOException {
    Bytes text = bugReport(2, 0, snoozed(2, 0, FROM_BOB));
    Map<String, Bytes> entries = new HashMap<>();
    entries.put("bugreport-x.txt", text);
    entries.put("FS/wifi.pcap", pcap(1));
    assertThat(piped(zip(entries))).containsExactly("!bugreport-x.txt " + BOB);
    entries.put("FS/hci.log", LOG);
    entries.put("FS/hci.log.last", btsnoop(1002, 3, 999, FROM_BOB));
    assertThat(piped(zip(entries)))
        .containsExactly("!FS/hci.log.last " + BOB, "!FS/hci.log " + ALICE);
  }

  @Test
  void refusesArchivesThatAreEmptyNestedOrCorrupt() throws IOException {
    Bytes archive = zip(Map.of("a.log", LOG));
    Map.of(
            zip(Map.of("a.txt", NAME, "b.txt", NAME)), "holds no capture",
            zip(Map.of("a.zip", archive)), "inside an archive",
            gzip(archive), "inside an archive",
            gzip(gzip(LOG)), "a second time",
            archive.slice(0, archive.length() - 5), "corrupt zip archive",
            archive.flipBit(8 * (archive.indexOf(hex("504b0102")) + 16)), "checksum")
        .forEach(
            (file, words) -> assertThatThrownBy(() -> piped(file)).hasMessageContaining(words));
  }

  @Test
  void aRotatedLogIsOneLogInWhicheverOrderItIsNamed(@TempDir Path folder) throws IOException {
    Bytes data = longData(1);
    Bytes head = event(0x0d, extendedReport(0x20, ALICE, data.slice(0, 229)));
    Bytes tail = event(0x0d, extendedReport(0, ALICE, data.slice(229)));
    Path older =
        Files.write(folder.resolve("a.log.last.gz"), gzip(btsnoop(1002, 3, 999, head)).toArray());
    Path newer = Files.write(folder.resolve("./a.log"), btsnoop(1002, 3, 999, tail).toArray());
    Path other = Files.write(folder.resolve("b.log"), LOG.toArray());
    for (List<Path> paths : List.of(List.of(older, newer, other), List.of(newer, other, older))) {
      try (CaptureFiles files = CaptureFiles.open(paths, InputStream.nullInputStream())) {
        assertThat(files.logs()).extracting(List::size).containsExactly(2, 1);
        List<Advertisement> heard = new ArrayList<>();
        Capture.read(files.logs().get(0), Capture.View.AS_LOGGED, heard::add);
        assertThat(heard).extracting(Advertisement::data).containsExactly(data);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1700000000000000, 1", "2, 1700000000000000, 1", "2, 1700000000000, 1000"})
  void countsTheTimesOfASummaryBackFromItsEnd(int version, long last, int microsPerTick)
      throws IOException {
    Bytes text =
        bugReport(
            version, last, join(snoozed(version, 9, FROM_ALICE), snoozed(version, 40, FROM_BOB)));
    Bytes late = join(Bytes.repeat('x', 300_000), text);
    Bytes wide = join(hex("fffe"), Bytes.of(text.asUtf8().getBytes(StandardCharsets.UTF_16LE)));
    for (Bytes file : List.of(text, late, wide)) {
      assertThat(read(file).rows()).containsExactly(row(1, ALICE, NAME), row(2, BOB, FLAGS));
      assertThat(read(file).all())
          .extracting(Advertisement::micros)
          .containsExactly((last - 40) * microsPerTick, last * microsPerTick);
    }
  }

  @Test
  void namesWhatIsWrongWithASummary() throws IOException {
    Map.of(
            bugReport(3, 0, NAME), "btsnooz version 3",
            bugReport(2, 0, Bytes.repeat(0, 9)), "record at byte 0 is empty",
            bugReport(2, 0, Bytes.repeat(1, 17 << 20)), "over 16 MiB",
            Bytes.utf8("--- BEGIN:BTSNOOP_LOG_SUMMARY ---\n!!!!\n"), "not base64",
            Bytes.utf8("== dumpstate: 2026\n"), "no btsnooz summary")
        .forEach((file, words) -> assertThatThrownBy(() -> read(file)).hasMessageContaining(words));
  }

  @Test
  void readsHcidumpAsWiresharkDoes(@TempDir Path folder) throws Exception {
    Bytes file = join(dumped(0, command(0x0c03)), dumped(1, FROM_ALICE));
    assertThat(read(file).rows()).containsExactly(row(2, ALICE, NAME));
    assertThat(read(file).all().get(0).micros()).isEqualTo(5_000_007);
    Path path = Files.write(folder.resolve("a"), file.toArray());
    assertThat(
            ExternalResources.run(
                "tshark", "-r", path, "-Tfields", "-eframe.time_epoch", "-ebthci_evt.bd_addr"))
        .containsExactly("5.000007000\t", "5.000007000\t" + ALICE);
  }

  @Test
  void namesSmartRfAndAWayToConvertIt() {
    IntFunction<Bytes> record =
        number -> join(hex("01"), le(number, 4), le(99, 8), le(20, 2), Bytes.repeat(0, 256));
    assertThatThrownBy(() -> read(join(record.apply(1), record.apply(2))))
        .hasMessageContainingAll(".psd", "tibtle2pcap");
  }
}
