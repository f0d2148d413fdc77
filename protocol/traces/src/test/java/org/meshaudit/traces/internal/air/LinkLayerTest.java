package org.meshaudit.traces.internal.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.NAME;
import static org.meshaudit.traces.internal.Packets.address;
import static org.meshaudit.traces.internal.Packets.extendedPdu;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.le;
import static org.meshaudit.traces.internal.Packets.longData;
import static org.meshaudit.traces.internal.Packets.pcap;
import static org.meshaudit.traces.internal.Packets.pdu;
import static org.meshaudit.traces.internal.Packets.read;
import static org.meshaudit.traces.internal.Packets.row;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.ExternalResources;
import org.meshaudit.traces.internal.Packets;
import org.meshaudit.traces.internal.Records;

class LinkLayerTest {
  private static final Bytes OURS = longData(1);
  private static final Bytes THEIRS = longData(2);
  private static final Bytes LEGACY = pdu(0x42, address(ALICE), NAME);

  private static Bytes nordic(int board, int flags, int channel, Bytes packet) {
    return join(
        le(board, 1),
        le(10 + packet.length(), 2),
        hex("03 0100 02 0a"),
        le(flags, 1),
        le(channel, 1),
        Bytes.repeat(0, 7),
        packet);
  }

  @Test
  void linksAnAddressInTheAnnouncementByAdi() {
    Bytes file =
        pcap(
            251,
            extendedPdu(ALICE, 0x123, 5, Bytes.EMPTY),
            extendedPdu(BOB, 0x456, 6, Bytes.EMPTY),
            extendedPdu(null, 0x123, -1, OURS),
            extendedPdu(null, 0x456, -1, THEIRS),
            extendedPdu(null, 0x789, -1, NAME));
    assertThat(read(file).rows())
        .containsExactly(row(3, ALICE, OURS), row(4, BOB, THEIRS), row(5, null, NAME));
  }

  @Test
  void joinsInterleavedChains() {
    Packets.Read read =
        read(
            pcap(
                251,
                extendedPdu(ALICE, 1, 5, OURS.slice(0, 100)),
                extendedPdu(BOB, 2, 5, THEIRS.slice(0, 50)),
                extendedPdu(null, 1, 6, OURS.slice(100, 200)),
                extendedPdu(null, 2, -1, THEIRS.slice(50)),
                extendedPdu(null, 1, -1, OURS.slice(200))));
    assertThat(read.rows()).containsExactly(row(4, BOB, THEIRS), row(5, ALICE, OURS));
    assertThat(read.all()).allMatch(one -> one.traits().contains(Trait.CHAINED));
  }

  @Test
  void dropsAChainThatLacksItsHeadMiddleOrTail() {
    Bytes head = nordic(0, 1, 4, extendedPdu(ALICE, 1, 5, OURS.slice(0, 100)));
    Bytes tail = nordic(0, 3, 6, extendedPdu(null, 1, -1, OURS.slice(200)));
    Packets.Read read = read(pcap(272, tail, head, tail, head));
    assertThat(read.all()).isEmpty();
    assertThat(read.reading().incomplete()).isEqualTo(4);
  }

  private static List<String> sniffed(Records records) {
    return read(records.pcap()).rows();
  }

  private static Bytes on(int channel, Bytes packet) {
    return nordic(0, 1, channel, packet);
  }

  @ParameterizedTest
  @CsvSource({"5, 30000, true", "6, 30000, false", "5, 10000, false", "5, 60000, false"})
  void aPduContinuesAPointerOnlyOnItsChannelAndAtItsTime(int channel, int micros, boolean joins) {
    Records records =
        new Records(272)
            .add(0, on(37, extendedPdu(ALICE, 7, 5, 30_000, Bytes.EMPTY)))
            .add(micros, on(channel, extendedPdu(null, 7, -1, NAME)));
    assertThat(sniffed(records)).containsExactly(row(2, joins ? ALICE : null, NAME));
  }

  @Test
  void aPduThatTwoAdvertisersPointToIsGivenToNeither() {
    Records records =
        new Records(272)
            .add(0, on(37, extendedPdu(ALICE, 7, 5, 3000, Bytes.EMPTY)))
            .add(900, on(38, extendedPdu(ALICE, 7, 5, 2100, Bytes.EMPTY)));
    Records contested =
        records.keep(i -> true).add(1500, on(37, extendedPdu(BOB, 7, 5, 1500, Bytes.EMPTY)));
    Bytes data = on(5, extendedPdu(null, 7, -1, NAME));
    assertThat(sniffed(records.add(3000, data))).containsExactly(row(3, ALICE, NAME));
    assertThat(sniffed(contested.add(3000, data))).containsExactly(row(4, null, NAME));
  }

  @Test
  void theRadiosOwnClockGoesBeforeTheTimeOfTheRecord() {
    Bytes head = on(4, extendedPdu(ALICE, 1, 5, 90_000, OURS.slice(0, 100)));
    Bytes tail = on(5, extendedPdu(null, 1, -1, OURS.slice(100)));
    Records records =
        new Records(272)
            .add(0, join(head.slice(0, 13), le(-50_000, 4), head.slice(17)))
            .add(7000, join(tail.slice(0, 13), le(40_000, 4), tail.slice(17)));
    assertThat(sniffed(records)).containsExactly(row(2, ALICE, OURS));
  }

  @Property(seed = "3", tries = 50)
  void chainsWithOneAdiOnOneChannelAreToldApartByTime(
      @ForAll @IntRange(min = 20, max = 2000) int first,
      @ForAll @IntRange(min = 20, max = 2000) int apart,
      @ForAll boolean aliceFirst) {
    int early = 1200 + 30 * first;
    int late = early + 30 * apart;
    Records records =
        new Records(272)
            .add(0, on(1, extendedPdu(ALICE, 7, 5, aliceFirst ? early : late, OURS.slice(0, 99))))
            .add(
                600,
                on(
                    2,
                    extendedPdu(BOB, 7, 5, (aliceFirst ? late : early) - 600, THEIRS.slice(0, 99))))
            .add(early, on(5, extendedPdu(null, 7, -1, (aliceFirst ? OURS : THEIRS).slice(99))))
            .add(late, on(5, extendedPdu(null, 7, -1, (aliceFirst ? THEIRS : OURS).slice(99))));
    assertThat(sniffed(records))
        .containsExactlyInAnyOrder(
            row(aliceFirst ? 3 : 4, ALICE, OURS), row(aliceFirst ? 4 : 3, BOB, THEIRS));
  }

  @Test
  void readsPacketsWithNoCrcUnlessTheSnifferStoresOne() {
    Bytes whole = join(hex("00c00000 d6be898e 0100"), LEGACY);
    Bytes bare = whole.slice(0, whole.length() - 3);
    Packets.Read without = read(pcap(256, bare, bare));
    assertThat(without.rows()).containsExactly(row(1, ALICE, NAME), row(2, ALICE, NAME));
    assertThat(without.reading().warnings()).singleElement().asString().contains("no CRC");
    assertThat(read(pcap(256, whole, bare)).reading().damaged()).isEqualTo(1);
  }

  @Test
  void readsEverySnifferHeader() {
    Bytes ubertooth = join(hex("0000 1800 93000000 3675 0c00 00 6209"), Bytes.repeat(0, 9));
    Bytes coded = join(LEGACY.slice(0, 4), hex("00"), LEGACY.slice(4));
    assertThat(
            List.of(
                pcap(251, LEGACY),
                pcap(256, join(hex("00c00000 d6be898e 0100"), LEGACY)),
                pcap(256, join(hex("00c00000 d6be898e 0180"), coded)),
                pcap(192, join(ubertooth, LEGACY)),
                pcap(192, join(hex("0000 0800 fb000000"), LEGACY)),
                pcap(157, join(hex("beef 06 0100 0000 1d 01 25 30 0000 00000000"), LEGACY)),
                pcap(157, join(hex("04 06 1e 01 0100 06 0a 01 25 30 0000 00000000"), LEGACY)),
                pcap(272, nordic(0xbe, 1, 37, LEGACY)),
                pcap(272, nordic(0xff, 0x21, 37, coded))))
        .allSatisfy(file -> assertThat(read(file).rows()).containsExactly(row(1, ALICE, NAME)));
  }

  @Test
  void dropsAPacketWithAnyOneBitFlipped() {
    for (int bit = 0; bit < 8 * LEGACY.length(); bit++) {
      CaptureSummary reading = read(pcap(251, LEGACY.flipBit(bit))).reading();
      assertThat(List.of(reading.advertisements(), reading.damaged()))
          .as("bit %d", bit)
          .containsExactly(0L, 1L);
    }
  }

  @Test
  void countsARecordThatWasStoredShort() {
    Bytes file = join(pcap(251), le(0, 8), le(12, 4), le(LEGACY.length(), 4), LEGACY.slice(0, 12));
    assertThat(read(file).all()).isEmpty();
    assertThat(read(file).reading().cut()).isEqualTo(1);
  }

  @Test
  void wiresharkAcceptsTheBuiltPackets(@TempDir Path folder) throws Exception {
    Bytes packets = pcap(251, LEGACY, extendedPdu(BOB, 0x123, -1, NAME), LEGACY.flipBit(120));
    Path file = Files.write(folder.resolve("a"), packets.toArray());
    assertThat(
            ExternalResources.run(
                "tshark",
                "-r",
                file,
                "-Y!btle.crc.incorrect",
                "-Tfields",
                "-ebtle.advertising_address"))
        .containsExactly(ALICE, BOB);
  }
}
