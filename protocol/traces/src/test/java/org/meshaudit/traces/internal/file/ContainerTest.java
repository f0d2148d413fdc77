package org.meshaudit.traces.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.FLAGS;
import static org.meshaudit.traces.internal.Packets.NAME;
import static org.meshaudit.traces.internal.Packets.address;
import static org.meshaudit.traces.internal.Packets.be;
import static org.meshaudit.traces.internal.Packets.btsnoop;
import static org.meshaudit.traces.internal.Packets.event;
import static org.meshaudit.traces.internal.Packets.gzip;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.le;
import static org.meshaudit.traces.internal.Packets.legacyReport;
import static org.meshaudit.traces.internal.Packets.pcap;
import static org.meshaudit.traces.internal.Packets.pdu;
import static org.meshaudit.traces.internal.Packets.read;
import static org.meshaudit.traces.internal.Packets.row;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.Packets;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.check.CaptureFuzzer;

class ContainerTest {
  private static final Bytes SNIFFED = pdu(0x42, address(ALICE), NAME);
  private static final Bytes REPORTED = event(2, legacyReport(0, BOB, FLAGS));

  private static Bytes block(boolean big, int type, Bytes... parts) {
    Bytes body = join(join(parts), Bytes.repeat(0, -join(parts).length() & 3));
    Bytes length = number(big, 12 + body.length(), 4);
    return join(number(big, type, 4), length, body, length);
  }

  private static Bytes number(boolean big, long value, int length) {
    return big ? be(value, length) : le(value, length);
  }

  private static Bytes section(boolean big) {
    return block(
        big, 0x0a0d0d0a, number(big, 0x1a2b3c4d, 4), number(big, 1, 2), le(0, 2), le(-1, 8));
  }

  private static Bytes radio(boolean big, int linkType, int resolution) {
    return block(
        big,
        1,
        number(big, linkType, 2),
        le(0, 6),
        number(big, 9, 2),
        number(big, 1, 2),
        le(resolution, 4));
  }

  private static Bytes packet(boolean big, int radio, long ticks, Bytes data) {
    Bytes length = number(big, data.length(), 4);
    return block(
        big,
        6,
        number(big, radio, 4),
        number(big, ticks >> 32, 4),
        number(big, ticks, 4),
        length,
        length,
        data);
  }

  private static Bytes pcapng() {
    return join(
        section(false),
        radio(false, 1, 6),
        radio(false, 251, 9),
        radio(false, 187, 3),
        packet(false, 1, 5_000_000_000L, SNIFFED),
        packet(false, 0, 0, Bytes.repeat(1, 60)),
        block(false, 5, Bytes.repeat(0, 12)),
        packet(false, 2, 2000, REPORTED),
        section(true),
        radio(true, 251, 0x80 | 10),
        packet(true, 0, 512, SNIFFED),
        block(true, 3, be(SNIFFED.length(), 4), SNIFFED));
  }

  @Test
  void givesEachInterfaceItsOwnLinkTypeAndClock() {
    Packets.Read read = read(pcapng());
    assertThat(read.rows())
        .containsExactly(
            row(1, ALICE, NAME), row(3, BOB, FLAGS), row(4, ALICE, NAME), row(5, ALICE, NAME));
    assertThat(read.all())
        .extracting(Advertisement::micros)
        .containsExactly(5_000_000L, 2_000_000L, 500_000L, 500_000L);
    assertThat(read.reading().warnings())
        .containsExactly("skipped 1 record of unknown link type 1 (Ethernet)");
  }

  @Test
  void usesWhatIsWholeOfAFileCutAtAnyLength() {
    Bytes bare = REPORTED.slice(1);
    Bytes logged = join(be(9 + bare.length(), 4), be(0, 8), hex("01"), bare);
    Bytes started = join(section(false), radio(false, 251, 6), packet(false, 0, 0, SNIFFED));
    Map.of(
            pcap(251, SNIFFED),
            pcap(251, SNIFFED, SNIFFED),
            btsnoop(1002, 3, 99, REPORTED),
            btsnoop(1002, 3, 99, REPORTED, REPORTED),
            logged,
            join(logged, logged),
            started,
            join(started, packet(false, 0, 0, SNIFFED)))
        .forEach(
            (one, two) -> {
              assertThat(read(two).reading().warnings()).isEmpty();
              for (int length = one.length() + 1; length < two.length(); length++) {
                Packets.Read read = read(two.slice(0, length));
                assertThat(read.all()).hasSize(1);
                assertThat(read.reading().warnings())
                    .singleElement()
                    .asString()
                    .contains("ends inside the record after frame 1");
              }
            });
  }

  @Test
  void readsGzipInSeveralMembersAndWarnsWhenItBreaksOff() throws IOException {
    Bytes file = pcap(251, SNIFFED, SNIFFED);
    assertThat(read(join(gzip(file.slice(0, 30)), gzip(file.slice(30)))).all()).hasSize(2);
    Bytes packed = gzip(file);
    assertThat(read(packed).reading().warnings()).isEmpty();
    assertThat(read(packed.slice(0, packed.length() - 4)).reading().warnings()).hasSize(1);
    assertThatThrownBy(() -> read(packed.flipBit(8 * packed.length() - 40)))
        .hasMessageContaining("corrupt gzip");
  }

  @Test
  void namesWhatItCannotRead() {
    Map.of(
            Bytes.EMPTY,
            "empty",
            Bytes.utf8("frame\taddress\n1\t-\n"),
            "looks like text",
            Bytes.repeat(0, 100),
            "starts with 0000000000000000",
            Bytes.utf8("--- BEGIN:BTSNOOP_LOG_SUMMARY (1 bytes in) ---"),
            "full snoop log is needed",
            hex("504b0304 00"),
            "zip archive inside",
            pcap(1),
            "link type 1 (Ethernet)",
            pcap(192, hex("0000 0800 69000000")),
            "link type 105",
            join(section(false), radio(false, 127, 6)),
            "link type 127",
            btsnoop(1003, 0, 0),
            "datalink 1003",
            join(pcap(251, SNIFFED), le(0, 8), le(1 << 30, 4), le(0, 4)),
            "1073741824 bytes")
        .forEach(
            (file, words) ->
                assertThatThrownBy(() -> read(file))
                    .hasMessageContaining(words)
                    .hasCauseInstanceOf(CaptureException.class));
  }

  @Test
  void readsOrRefusesAFileWithAnyOneBitFlipped() throws IOException {
    Bytes file = pcapng();
    Set<Boolean> outcomes = new HashSet<>();
    for (int bit = 0; bit < 8 * file.length(); bit += 3) {
      outcomes.add(CaptureFuzzer.survives(file.flipBit(bit).toArray()));
    }
    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }
}
