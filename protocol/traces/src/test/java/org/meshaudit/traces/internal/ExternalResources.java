package org.meshaudit.traces.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.protocol.Bytes;

/** The public captures and Wireshark's tools. A test that needs one is skipped without it. */
public final class ExternalResources {
  public static final List<String> CAPTURES =
      List.of(
          "android-fire-tablet-treadmill-scan.log",
          "android-nexus7-led-mesh-beacons.log",
          "android-pixel6pro-ext-reports.log",
          "btmon-set-ext-adv-data.log",
          "hackrf-ice9-ch37-bad-crc.pcap",
          "ll-phdr-big-endian-nanosecond.pcap",
          "ll-phdr-ext-adv-aux-connect.pcap",
          "nrf-opendroneid-coded-phy.pcapng",
          "nrf-v2-classic-pcap.pcap",
          "packetlogger-macos-ext-reports.pklg");

  private ExternalResources() {}

  public static Path capture(String name) {
    Path file =
        Path.of(System.getProperty("meshaudit.shared", "../../../shared"), "captures", name);
    assumeTrue(Files.isRegularFile(file), "the public captures are absent");
    return file;
  }

  public static Bytes bytes(Path file) throws IOException {
    return Bytes.of(Files.readAllBytes(file));
  }

  /** Runs a program that must succeed, and returns the lines of its standard output. */
  public static List<String> run(String program, Object... arguments)
      throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        program + " is not installed");
    List<String> command =
        Stream.concat(Stream.of(program), Stream.of(arguments).map(String::valueOf)).toList();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(process.waitFor()).as("exit code of %s", command).isZero();
    return lines;
  }
}
