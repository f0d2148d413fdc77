package org.meshaudit.benchmarks.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.Crc24;
import org.meshaudit.traces.internal.file.PcapngWriter;

/** A sniffer's capture of devices that each have ten addresses, and send 15 times from each. */
enum CrowdCapture {
  /** Another app, whose identifier changes with the address. */
  SOUND_APP,
  /** The same, with a tag of 4 bytes and a counter that both outlive the address. */
  TAGGED_APP,
  /** Our own messages, one each turn. */
  MESH;

  static final String COMPANY = "0x0A5C";

  private static final int ADDRESSES_EACH = 10;
  private static final int TURNS_EACH = 15;
  private static final long TURN_MICROS = 30_000_000;
  private static final int LINK_LAYER = 251;

  void write(Path file, int addresses) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int devices = addresses / ADDRESSES_EACH;
    Bytes[] tags = Stream.generate(() -> noise(random, 5)).limit(devices).toArray(Bytes[]::new);
    Bytes[] secrets = new Bytes[devices];
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      PcapngWriter capture = new PcapngWriter(out, LINK_LAYER, "A simulated crowd");
      for (int turn = 0; turn < (ADDRESSES_EACH + 1) * TURNS_EACH; turn++) {
        for (int device = 0; device < devices; device++) {
          // Devices arrive, and so change their addresses, on different turns.
          int age = turn - device % TURNS_EACH;
          if (age >= 0 && age < ADDRESSES_EACH * TURNS_EACH) {
            if (age % TURNS_EACH == 0) {
              secrets[device] = noise(random, 21);
            }
            capture.packet(
                turn * TURN_MICROS + device * TURN_MICROS / devices,
                packet(secrets[device], tags[device], age, random));
          }
        }
      }
    }
  }

  private Bytes packet(Bytes secret, Bytes tag, int age, SplittableRandom random) {
    Bytes address = Bytes.concat(secret.slice(0, 5), Bytes.of((byte) 0x4a));
    Bytes header = Bytes.fromHex("15ff5c0a1d02");
    Bytes payload =
        switch (this) {
          case SOUND_APP -> Bytes.concat(address, header, secret.slice(5));
          case TAGGED_APP ->
              Bytes.concat(
                  address,
                  header,
                  tag.slice(1),
                  Bytes.of((byte) (tag.get(0) + age)),
                  secret.slice(10));
          case MESH ->
              Bytes.concat(
                  Bytes.fromHex("0701"),
                  address,
                  Bytes.fromHex("f41601ff11"),
                  noise(random, 31),
                  Bytes.of((byte) random.nextInt(128)),
                  noise(random, 208));
        };
    Bytes pdu =
        Bytes.concat(
            Bytes.of((byte) (this == MESH ? 0x47 : 0x42), (byte) payload.length()), payload);
    int crc = Crc24.of(pdu, 0, pdu.length());
    return Bytes.concat(
        Bytes.fromHex("d6be898e"),
        pdu,
        Bytes.of((byte) crc, (byte) (crc >> 8), (byte) (crc >> 16)));
  }

  private static Bytes noise(SplittableRandom random, int length) {
    return Coins.bytes(random::nextLong, length);
  }
}
