package org.meshaudit.traces.internal.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.FLAGS;
import static org.meshaudit.traces.internal.Packets.NAME;
import static org.meshaudit.traces.internal.Packets.be;
import static org.meshaudit.traces.internal.Packets.btsnoop;
import static org.meshaudit.traces.internal.Packets.command;
import static org.meshaudit.traces.internal.Packets.event;
import static org.meshaudit.traces.internal.Packets.extendedReport;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.le;
import static org.meshaudit.traces.internal.Packets.legacyReport;
import static org.meshaudit.traces.internal.Packets.longData;
import static org.meshaudit.traces.internal.Packets.pcap;
import static org.meshaudit.traces.internal.Packets.read;
import static org.meshaudit.traces.internal.Packets.row;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.ExternalResources;
import org.meshaudit.traces.internal.Packets;
import org.meshaudit.traces.internal.Records;

class HciTest {
  private static final Bytes OURS = longData(1);
  private static final Bytes THEIRS = longData(2);

  private static Bytes head(String from, Bytes data) {
    return event(0x0d, extendedReport(0x20, from, data.slice(0, 229)));
  }

  private static Bytes tail(String from, Bytes data) {
    return event(0x0d, extendedReport(0, from, data.slice(229)));
  }

  private static Bytes setData(int handle, int operation, Bytes data) {
    return command(0x2037, le(handle, 1), le(operation, 1), hex("01"), le(data.length(), 1), data);
  }

  @Test
  void boundsEachReportOfAnEventByItsOwnLength() {
    Bytes file =
        pcap(
            187,
            event(
                2,
                legacyReport(0, ALICE, FLAGS),
                legacyReport(3, ALICE, Bytes.EMPTY),
                legacyReport(4, BOB, NAME)),
            event(0x0d, extendedReport(0x13, BOB, NAME), extendedReport(0, ALICE, FLAGS)));
    assertThat(read(file).rows())
        .containsExactly(
            row(1, ALICE, FLAGS), row(1, BOB, NAME), row(2, BOB, NAME), row(2, ALICE, FLAGS));
  }

  @Test
  void joinsInterleavedFragments() {
    Bytes legacyOfAlice = event(0x0d, extendedReport(0x10, ALICE, FLAGS));
    Bytes file =
        pcap(
            187,
            head(ALICE, OURS),
            head(BOB, THEIRS),
            legacyOfAlice,
            tail(ALICE, OURS),
            tail(BOB, THEIRS));
    assertThat(read(file).rows())
        .containsExactly(row(3, ALICE, FLAGS), row(4, ALICE, OURS), row(5, BOB, THEIRS));
  }

  @Test
  void dropsAndCountsWhatIsTruncatedOrNeverEnds() {
    Bytes truncated = event(0x0d, extendedReport(0x40, ALICE, OURS.slice(229, 235)));
    Packets.Read read =
        read(
            pcap(
                187,
                head(ALICE, OURS),
                truncated,
                head(ALICE, THEIRS),
                head(ALICE, OURS),
                tail(ALICE, OURS),
                head(BOB, OURS)));
    assertThat(read.rows()).containsExactly(row(5, ALICE, OURS));
    assertThat(read.reading().incomplete()).isEqualTo(3);
  }

  @Test
  void joinsNoHeadToTheTailOfTheNextEvent() {
    Records records = new Records(187).add(0, head(ALICE, OURS)).add(100_000, tail(ALICE, THEIRS));
    assertThat(read(records.pcap()).rows()).containsExactly(row(2, ALICE, THEIRS.slice(229)));
  }

  @Test
  void dropsDataThatLacksAMiddleFragmentAndKeepsWhatFollowsALostTail() {
    Bytes start = event(0x0d, extendedReport(0x20, ALICE, OURS.slice(0, 100)));
    Bytes whole = event(0x0d, extendedReport(0, ALICE, NAME));
    Packets.Read read = read(pcap(187, start, tail(ALICE, OURS), head(ALICE, OURS), whole));
    assertThat(read.rows()).containsExactly(row(4, ALICE, NAME));
    assertThat(read.reading().incomplete()).isEqualTo(2);
  }

  @Test
  void dropsFragmentsBeyondTheLargestAdvertisement() {
    Bytes[] events = new Bytes[9];
    Arrays.setAll(
        events,
        i ->
            event(
                0x0d,
                extendedReport(i < 8 ? 0x20 : 0, ALICE, join(hex("e4"), Bytes.repeat(i, 228)))));
    assertThat(read(pcap(187, events)).all()).isEmpty();
    assertThat(read(pcap(187, Arrays.copyOfRange(events, 2, 9))).all()).hasSize(1);
  }

  @Test
  void asksForTheFullLogWhenBtsnoozCutsEventsAndListsNoTail() {
    Packets.Read read =
        read(
            btsnoop(
                1002,
                3,
                125,
                head(ALICE, OURS),
                tail(ALICE, OURS),
                event(2, legacyReport(0, BOB, NAME))));
    assertThat(read.rows()).containsExactly(row(3, BOB, NAME));
    assertThat(read.reading().warnings())
        .anyMatch(warning -> warning.contains("full snoop log is needed"));
  }

  @Test
  void joinsDataThatTheHostSetsInSeveralCommands() {
    Packets.Read read =
        read(
            pcap(
                187,
                setData(1, 1, OURS.slice(0, 100)),
                setData(2, 3, NAME),
                setData(1, 0, OURS.slice(100, 200)),
                setData(1, 2, OURS.slice(200)),
                setData(1, 4, Bytes.EMPTY),
                setData(3, 2, NAME),
                command(0x2008, hex("03"), FLAGS, Bytes.repeat(0, 28))));
    assertThat(read.rows())
        .containsExactly(row(2, null, NAME), row(4, null, OURS), row(7, null, FLAGS));
    assertThat(read.reading().incomplete()).isEqualTo(1);
  }

  @Test
  void keepsMalformedStructuresAndNotesThem() {
    Bytes padded = join(FLAGS, hex("000000"));
    Bytes overrun = join(FLAGS, hex("0909616263"));
    StringWriter out = new StringWriter();
    JsonLines dump = new JsonLines(out);
    read(pcap(187, event(2, legacyReport(3, ALICE, padded), legacyReport(0, BOB, overrun))))
        .all()
        .forEach(dump);
    dump.flush();
    assertThat(out.toString().replace('"', '\'').lines())
        .containsExactly(
            "{'schema':1,'frame':1,'micros':0,'origin':'report','address':'"
                + ALICE
                + "','traits':['legacy'],'data':'020106000000','rssi':-64,'channel':null}",
            "{'schema':1,'frame':1,'micros':0,'origin':'report','address':'"
                + BOB
                + "','traits':['connectable','scannable','legacy'],'data':'0201060909616263','fault':'a structure runs past the end of the data','rssi':-64,'channel':null}");
  }

  @Test
  void readsEveryWrappingOfHci() {
    Bytes uart = event(2, legacyReport(0, ALICE, NAME));
    Bytes bare = uart.slice(1);
    assertThat(
            List.of(
                pcap(201, join(be(1, 4), uart)),
                pcap(254, join(be(0, 2), be(3, 2), bare)),
                btsnoop(1001, 3, 999, bare),
                btsnoop(2001, 1 << 16 | 3, 999, bare),
                join(be(9 + bare.length(), 4), be(5, 4), be(7, 4), hex("01"), bare),
                join(le(9 + bare.length(), 4), le(5, 4), le(7, 4), hex("01"), bare)))
        .allSatisfy(file -> assertThat(read(file).rows()).containsExactly(row(1, ALICE, NAME)));
  }

  @Test
  void wiresharkReadsTheBuiltPacketsTheSameWay(@TempDir Path folder) throws Exception {
    Bytes several = event(2, legacyReport(0, ALICE, FLAGS), legacyReport(4, BOB, NAME));
    Path file =
        Files.write(
            folder.resolve("a"),
            pcap(187, several, head(ALICE, OURS), tail(ALICE, OURS)).toArray());
    assertThat(
            ExternalResources.run(
                "tshark", "-r", file, "-Tfields", "-ebthci_evt.bd_addr", "-ebthci_evt.data_length"))
        .containsExactly(ALICE + "," + BOB + "\t3,5", ALICE + "\t229", ALICE + "\t16");
  }

  @Property(seed = "3", tries = 100)
  void anySplitIntoFragmentsGivesTheSameData(
      @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 16, max = 229) Integer> sizes) {
    List<Bytes> events = new ArrayList<>();
    int from = 0;
    for (int i = 0; from < OURS.length(); i++) {
      int to = Math.min(OURS.length(), from + sizes.get(i % sizes.size()));
      events.add(
          event(0x0d, extendedReport(to < OURS.length() ? 0x20 : 0, ALICE, OURS.slice(from, to))));
      from = to;
    }
    assertThat(read(pcap(187, events.toArray(Bytes[]::new))).rows())
        .containsExactly(row(events.size(), ALICE, OURS));
  }
}
