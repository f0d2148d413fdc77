package org.meshaudit.traces.internal.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.FLAGS;
import static org.meshaudit.traces.internal.Packets.NAME;
import static org.meshaudit.traces.internal.Packets.address;
import static org.meshaudit.traces.internal.Packets.command;
import static org.meshaudit.traces.internal.Packets.event;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.le;
import static org.meshaudit.traces.internal.Packets.legacyReport;
import static org.meshaudit.traces.internal.Packets.named;
import static org.meshaudit.traces.internal.Packets.pcap;
import static org.meshaudit.traces.internal.Packets.pdu;
import static org.meshaudit.traces.internal.Packets.read;
import static org.meshaudit.traces.internal.Packets.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.ExternalResources;
import org.meshaudit.traces.internal.Packets;
import org.meshaudit.traces.internal.Records;

/** A record is read, or else counted. */
class NothingSkippedTest {
  private static final Bytes SNIFFED = pdu(0x42, address(ALICE), NAME);

  private static Bytes tracked(int state, Bytes data, Bytes response) {
    Bytes body =
        join(
            hex("56 07"),
            le(state, 1),
            hex("00"),
            address(ALICE),
            hex("01 7f b5 0000"),
            le(data.length(), 1),
            data,
            le(response.length(), 1),
            response);
    return join(hex("04ff"), le(body.length(), 1), body);
  }

  private static Bytes withCrc(String crc) {
    return join(SNIFFED.slice(0, SNIFFED.length() - 3), hex(crc));
  }

  @Test
  void aTrackingEventGivesItsDataAndItsScanResponse() {
    Packets.Read read = read(pcap(187, tracked(0, FLAGS, NAME), tracked(0, NAME, Bytes.EMPTY)));
    assertThat(read.rows())
        .containsExactly(row(1, ALICE, FLAGS), row(1, ALICE, NAME), row(2, ALICE, NAME));
    assertThat(read.all())
        .extracting(one -> one.traits().contains(Trait.SCAN_RESPONSE))
        .containsExactly(false, true, false);
    assertThat(read.all()).allMatch(one -> one.stamp().signal().dbm() == -75);
  }

  @Test
  void theNoticeOfALostAdvertiserIsListedAndIsNoSighting() {
    Bytes file = pcap(187, tracked(1, FLAGS, Bytes.EMPTY));
    assertThat(read(file).all()).hasSize(1);
    assertThat(read(file, Capture.View.ON_AIR).all()).isEmpty();
  }

  @Test
  void aTrackingEventCutAtAnyLengthIsCounted() {
    Bytes whole = tracked(0, FLAGS, NAME);
    for (int length = 1; length < whole.length(); length++) {
      CaptureSummary summary = read(pcap(187, whole.slice(0, length))).reading();
      assertThat(summary.cut() == 1 || summary.summary().contains("not read: 1"))
          .as("%d bytes", length)
          .isTrue();
    }
  }

  @Test
  void aZeroCrcIsNoDamageUnlessTheSnifferStoresTrueOnes() {
    Packets.Read unchecked = read(pcap(251, withCrc("000000"), withCrc("000000")));
    assertThat(unchecked.all()).hasSize(2);
    assertThat(unchecked.reading().warnings())
        .singleElement()
        .asString()
        .contains("2 frames", "zero");
    assertThat(read(pcap(251, SNIFFED, withCrc("000000"))).reading().damaged()).isEqualTo(1);
    assertThat(read(pcap(251, withCrc("000001"))).reading().damaged()).isEqualTo(1);
  }

  @Test
  void countsEachKindOfRecordThatItDoesNotDecode() {
    Bytes log =
        pcap(
            187,
            command(0xfd54, hex("01")),
            hex("04ff02 5400"),
            hex("043e03 0f 0000"),
            hex("02 0000 0000"),
            command(0x1001),
            event(2, legacyReport(0, BOB, NAME)));
    assertThat(read(log).reading().summary())
        .endsWith(
            "1 advertisement; not read: 1 report of periodic advertising, 1 vendor command, 1 vendor event, 2 other HCI records");
    assertThat(
            read(pcap(251, hex("11223344 0100 000000"), pdu(0x48, hex("00")))).reading().summary())
        .contains("1 link-layer packet outside", "1 advertising PDU of another type");
    assertThat(read(pcap(251, SNIFFED)).reading().summary()).doesNotContain("not read");
  }

  @Property(seed = "3", tries = 50)
  void twoDumpsOfOneRingAreOneLog(
      @ForAll @IntRange(min = 1, max = 20) int olderEnd, @ForAll @IntRange(max = 20) int overlap)
      throws IOException {
    Records ring = new Records(187);
    // The same packet recurs, so only its time tells a repeat from a new one.
    IntStream.range(0, 30)
        .forEach(i -> ring.add(1_000_000L * i, event(2, legacyReport(0, ALICE, NAME))));
    int newerStart = Math.max(0, olderEnd - overlap);
    List<Long> seconds = new ArrayList<>();
    List<CaptureSummary> summaries =
        Capture.read(
            List.of(
                named("a.last", ring.keep(i -> i < olderEnd).pcap()),
                named("a", ring.keep(i -> i >= newerStart).pcap())),
            Capture.View.AS_LOGGED,
            one -> seconds.add(one.micros() / 1_000_000));
    assertThat(seconds).hasSize(30).isSorted().doesNotHaveDuplicates();
    assertThat(summaries.get(1).records()).isEqualTo(30 - newerStart);
    assertThat(summaries.get(1).warnings())
        .hasSize(overlap == 0 ? 0 : 1)
        .allMatch(warning -> warning.startsWith("skipped " + (olderEnd - newerStart) + " record"));
  }

  @ParameterizedTest
  @CsvSource({
    "256, 0cc40000 d6be898e 0300, -60, 38",
    "256, 01c40000 d6be898e 0100, 127, 0",
    "272, 00 0000 02 0000 06 0a 01 27 3d 0000 00000000, -61, 39",
    "251, '', 127, 127"
  })
  void takesStrengthAndChannelFromTheSniffersHeader(
      int linkType, String header, int dbm, int channel) {
    assertThat(read(pcap(linkType, join(hex(header), SNIFFED))).all().get(0).stamp().signal())
        .isEqualTo(new Signal(dbm, channel));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nrf-v2-classic-pcap.pcap",
        "nrf-opendroneid-coded-phy.pcapng",
        "ll-phdr-ext-adv-aux-connect.pcap",
        "android-pixel6pro-ext-reports.log",
        "android-nexus7-led-mesh-beacons.log"
      })
  void readsSignalStrengthAsWiresharkDoes(String name) throws Exception {
    Path file = ExternalResources.capture(name);
    List<String> lines =
        ExternalResources.run(
            "tshark",
            "-r",
            file,
            "-Tfields",
            "-enordic_ble.rssi",
            "-ebtle_rf.signal_dbm",
            "-ebthci_evt.rssi");
    assertThat(read(ExternalResources.bytes(file)).all())
        .filteredOn(one -> one.stamp().signal().dbm() != Signal.UNKNOWN)
        .isNotEmpty()
        .allSatisfy(
            one ->
                assertThat(lines.get((int) one.frame() - 1).strip())
                    .isEqualTo(String.valueOf(one.stamp().signal().dbm())));
  }
}
