package org.meshaudit.traces.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.named;
import static org.meshaudit.traces.internal.Packets.pdu;
import static org.meshaudit.traces.internal.Packets.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.Streams;
import org.meshaudit.traces.internal.ExternalResources;
import org.meshaudit.traces.internal.Packets;
import org.meshaudit.traces.internal.Records;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.check.RuleResult;
import org.meshaudit.traces.internal.check.TraceCheck;
import org.meshaudit.traces.internal.check.TraceSettings;
import org.meshaudit.traces.internal.file.CaptureFile;
import org.meshaudit.traces.internal.sim.Recorder.Format;

class RecordingTest {
  private static final RecordingPlan SHORT = RecordingPlan.of(1, 3, Duration.ofSeconds(70));

  static List<String> captures() {
    return ExternalResources.CAPTURES;
  }

  private static TraceCheck check(Path file) throws IOException {
    CaptureFile capture = named(file.toString(), ExternalResources.bytes(file));
    return TraceCheck.run(List.of(List.of(capture)), TraceSettings.DEFAULT);
  }

  private static Path fixture(String name) {
    return Path.of(System.getProperty("meshaudit.root"), "protocol/traces/fixtures", name);
  }

  /**
   * Gives the frames to each device of a keys file, and returns what opens as that file's "message"
   * lines.
   */
  private static List<String> open(List<String> keys, List<Advertisement> heard) {
    List<Identity> devices =
        keys.stream()
            .filter(line -> line.startsWith("device "))
            .map(line -> line.split(" ", -1))
            .map(
                words ->
                    new Identity(new PublicKey(hex(words[2])), Secret.of(hex(words[3]).toArray())))
            .toList();
    List<PublicKey> everyone = devices.stream().map(Identity::publicKey).toList();
    List<Bytes> frames =
        heard.stream()
            .flatMap(one -> ServiceData.DEFAULT.unwrap(one.data()).stream())
            .filter(frame -> frame.get(0) == 0x11)
            .toList();
    long nowMs = Recorder.START_MICROS / 1000 + 60_000;
    List<String> opened = new ArrayList<>();
    for (int to = 0; to < devices.size(); to++) {
      Node node =
          Parts.hardened(Link.BLE).join(devices.get(to), Timing.DEFAULT, nowMs, Streams.secure());
      everyone.stream().filter(key -> !key.equals(node.publicKey())).forEach(node::befriend);
      for (Letter letter : node.step(nowMs, frames).delivered()) {
        opened.add("message " + everyone.indexOf(letter.peer()) + " " + to + " " + letter.text());
      }
    }
    return opened;
  }

  private static void assertAllOpen(List<String> keys, List<Advertisement> heard) {
    assertThat(open(keys, heard))
        .hasSize(6)
        .containsExactlyInAnyOrderElementsOf(
            keys.stream().filter(line -> line.startsWith("message ")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulated.pcapng", "simulated.btsnoop"})
  void theShippedTraceOpensWithItsKeys(String name) throws IOException {
    assertAllOpen(
        Files.readAllLines(fixture("simulated.keys")),
        read(ExternalResources.bytes(fixture(name))).all());
  }

  @Test
  void aSeedFixesTheFileAndBothObserversSeeTheSameData() {
    Bytes sniffed = Packets.record(SHORT, Format.PCAPNG);
    assertThat(Packets.record(SHORT, Format.PCAPNG)).isEqualTo(sniffed);
    List<Advertisement> logged = read(Packets.record(SHORT, Format.BTSNOOP)).all();
    assertThat(logged)
        .extracting(Advertisement::data)
        .isEqualTo(read(sniffed).all().stream().map(Advertisement::data).toList());
    assertThat(logged)
        .extracting(Advertisement::origin)
        .contains(Advertisement.Origin.HOST, Advertisement.Origin.REPORT);
  }

  /**
   * Returns the frames that Wireshark complains about, having checked that it reads the addresses.
   */
  private static List<Integer> complaints(Bytes recording, Path folder, String... options)
      throws Exception {
    Path file = Files.write(folder.resolve("recording"), recording.toArray());
    Stream<Object> fields =
        Stream.of(
            "-r",
            file,
            "-Tfields",
            "-e_ws.expert",
            "-e_ws.malformed",
            "-ebtle.advertising_address",
            "-ebthci_evt.bd_addr");
    List<String> lines =
        ExternalResources.run("tshark", Stream.concat(fields, Stream.of(options)).toArray());
    assertThat(lines).hasSize((int) read(recording).reading().records());
    for (Advertisement one : read(recording).all()) {
      assertThat(lines.get((int) one.frame() - 1).strip())
          .endsWith(Objects.toString(one.address(), ""));
    }
    return IntStream.rangeClosed(1, lines.size())
        .filter(frame -> !lines.get(frame - 1).startsWith("\t\t"))
        .boxed()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"PCAPNG, BLE", "BTSNOOP, BLE_COMPACT"})
  void wiresharkReadsARecordingWithNoComplaint(Format format, Link link, @TempDir Path folder)
      throws Exception {
    assertThat(complaints(Packets.record(SHORT.withLink(link), format), folder)).isEmpty();
  }

  /** Wireshark 4.0 does not join reports, and looks for whole structures in each fragment. */
  @Test
  void wiresharkObjectsOnlyToTheStructuresInsideFragments(@TempDir Path folder) throws Exception {
    Bytes log = Packets.record(SHORT, Format.BTSNOOP);
    List<Integer> fragments =
        read(log).all().stream()
            .filter(one -> one.origin() == Advertisement.Origin.REPORT && one.data().length() > 229)
            .flatMap(one -> Stream.of((int) one.frame() - 1, (int) one.frame()))
            .toList();
    assertThat(fragments).isNotEmpty().containsAll(complaints(log, folder));
    assertThat(complaints(log, folder, "--disable-protocol", "btcommon")).isEmpty();
  }

  @Test
  void everyCrcIsTrue() {
    List<Bytes> packets =
        Records.of(Packets.record(SHORT, Format.PCAPNG)).all.stream()
            .map(packet -> packet.data().slice(10))
            .toList();
    assertThat(packets)
        .isNotEmpty()
        .allMatch(
            packet -> packet.equals(pdu(packet.get(4), packet.slice(6, packet.length() - 3))));
  }

  @ParameterizedTest
  @MethodSource("captures")
  void ourFramesAreFoundAmongRealTrafficAndNothingElseIs(String name, @TempDir Path folder)
      throws Exception {
    Path real = ExternalResources.capture(name);
    assertThat(check(real).frames()).isZero();

    ByteArrayOutputStream recording = new ByteArrayOutputStream();
    RecordingKeys keys =
        Recorder.record(SHORT, name.contains(".pcap") ? Format.PCAPNG : Format.BTSNOOP, recording);
    List<Advertisement> ours = read(Bytes.of(recording.toByteArray())).all();
    List<Advertisement> theirs = read(ExternalResources.bytes(real)).all();
    long shift = theirs.get(0).micros() - ours.get(ours.size() / 2).micros();
    Path merged =
        CaptureMerger.merge(
            real, Files.write(folder.resolve("ours"), recording.toByteArray()), shift, folder);

    List<Advertisement> both = read(ExternalResources.bytes(merged)).all();
    assertThat(both).hasSize(ours.size() + theirs.size());
    TraceCheck check = check(merged);
    assertThat(check.frames()).isEqualTo(ours.size());
    assertThat(check.outcomes().values())
        .noneMatch(outcome -> outcome.status() == RuleResult.Status.FAIL);
    assertAllOpen(keys.export().lines().toList(), both);
  }
}
