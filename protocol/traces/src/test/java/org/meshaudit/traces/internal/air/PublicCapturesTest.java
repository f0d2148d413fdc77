package org.meshaudit.traces.internal.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.ExternalResources;
import org.meshaudit.traces.internal.Packets;

class PublicCapturesTest {
  static List<String> captures() {
    return ExternalResources.CAPTURES;
  }

  @ParameterizedTest
  @MethodSource("captures")
  void agreesWithWiresharkGzippedOrNot(String name) throws IOException {
    List<String> expected = Files.readAllLines(ExternalResources.capture(name + ".expected.tsv"));
    Bytes file = ExternalResources.bytes(ExternalResources.capture(name));
    assertThat(Packets.read(file).rows()).isEqualTo(expected.subList(1, expected.size()));
    assertThat(Packets.read(Packets.gzip(file)).rows())
        .isEqualTo(expected.subList(1, expected.size()));
  }

  @Test
  void countsDamagedFrames() throws IOException {
    assertThat(
            Packets.read(
                    ExternalResources.bytes(
                        ExternalResources.capture("nrf-opendroneid-coded-phy.pcapng")))
                .reading()
                .damaged())
        .isEqualTo(30);
    // 77 bad CRCs, and the damaged access addresses beside them.
    assertThat(
            Packets.read(
                    ExternalResources.bytes(
                        ExternalResources.capture("hackrf-ice9-ch37-bad-crc.pcap")))
                .reading()
                .damaged())
        .isGreaterThan(77);
  }

  @Test
  void readsWhatMergecapMakesOfDifferentLinkTypes(@TempDir Path folder) throws Exception {
    List<Object> arguments = new ArrayList<>(List.of("-a", "-w", folder.resolve("all.pcap")));
    List<Bytes> expected = new ArrayList<>();
    for (String name : ExternalResources.CAPTURES.subList(0, 9)) {
      arguments.add(ExternalResources.capture(name));
      Packets.read(ExternalResources.bytes(ExternalResources.capture(name)))
          .all()
          .forEach(one -> expected.add(one.data()));
    }
    ExternalResources.run("mergecap", arguments.toArray());
    Packets.Read merged = Packets.read(ExternalResources.bytes(folder.resolve("all.pcap")));
    assertThat(merged.all()).extracting(Advertisement::data).isEqualTo(expected);

    List<String> times =
        ExternalResources.run(
            "tshark", "-r", folder.resolve("all.pcap"), "-Tfields", "-eframe.time_epoch");
    assertThat(merged.reading().records()).isEqualTo(times.size());
    for (Advertisement one : merged.all()) {
      assertThat(one.micros())
          .isEqualTo(
              new BigDecimal(times.get((int) one.frame() - 1)).movePointRight(6).longValue());
    }
  }
}
