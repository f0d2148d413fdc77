package org.meshaudit.traces.internal.check;

import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.NAME;
import static org.meshaudit.traces.internal.Packets.btsnoop;
import static org.meshaudit.traces.internal.Packets.bugReport;
import static org.meshaudit.traces.internal.Packets.dumped;
import static org.meshaudit.traces.internal.Packets.extendedPdu;
import static org.meshaudit.traces.internal.Packets.gzip;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.longData;
import static org.meshaudit.traces.internal.Packets.lz4;
import static org.meshaudit.traces.internal.Packets.pcap;
import static org.meshaudit.traces.internal.Packets.snoozed;
import static org.meshaudit.traces.internal.Packets.zip;
import static org.meshaudit.traces.internal.Packets.zstd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.Packet;

/** Writes a small file of each format into a folder, for the fuzzer to start from. */
public final class FuzzSeeds {
  private FuzzSeeds() {}

  public static void main(String[] args) throws IOException {
    HostLog log = HostLog.started(2).send(0x203f, hex("0103 05"), NAME).send(0x2040, hex("0101"));
    log.refuseNext().turns(2).after(1).address(1, BOB).add(hex("043e06 12 43 01 0000 01"));
    List<Bytes> packets = log.records.all.stream().map(Packet::data).toList();
    Bytes records = join(packets.stream().map(one -> snoozed(2, 200, one)).toArray(Bytes[]::new));
    Bytes snoop = btsnoop(1002, 3, 999, packets.toArray(Bytes[]::new));
    Bytes report = bugReport(2, 0, records);
    Bytes head = extendedPdu(ALICE, 7, 5, longData(1).slice(0, 99));
    Bytes tail = extendedPdu(null, 7, -1, longData(1).slice(99));
    List<Bytes> seeds =
        List.of(
            snoop,
            gzip(snoop),
            zstd(snoop),
            lz4(snoop),
            report,
            join(hex("02"), records),
            join(packets.stream().map(one -> dumped(0, one)).toArray(Bytes[]::new)),
            zip(Map.of("a.log", snoop, "a.log.last", snoop)),
            zip(Map.of("bugreport.txt", report)),
            pcap(256, join(hex("06c00000 d6be898e 8100"), head.slice(0, head.length() - 3))),
            pcap(251, extendedPdu(null, 7, 5, Bytes.EMPTY), head, tail));
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(args[0], "seed" + i), seeds.get(i).toArray());
    }
  }
}
