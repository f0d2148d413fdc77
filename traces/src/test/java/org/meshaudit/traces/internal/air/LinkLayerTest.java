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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.ExternalResources;
import org.meshaudit.traces.internal.Packets;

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
    assertThat(read.reading().incomplete()).isEqualTo(3);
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
