package org.meshaudit.traces.internal.check;

import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.le;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.Trait;

/** Devices of other apps under one company id, each of a make that is drawn at random. */
final class AppCrowd {
  static final TraceSettings SETTINGS =
      ScriptedAir.expecting(AdTypeSelector.manufacturer("0x0A5C"), null, false);

  /**
   * What a device sends, given its address's number and the advertisement's number in all its life.
   */
  interface Firmware {
    Bytes data(int address, int advertisement);
  }

  /** What follows the constant bytes of a sound make. None of it outlives an address. */
  private enum Body {
    IDENTIFIER,
    CIPHERTEXT,
    STATUS_AND_IDENTIFIER,
    COUNTER_FROM_ZERO,
    COUNTER_FROM_ANYWHERE,
    CLOCK,
    TWO_KINDS,
    IDENTIFIER_AND_NAME
  }

  final ScriptedAir air;
  final SplittableRandom random;
  final int seconds;

  /** The addresses of makes that never had two devices there at once, and so do stand out. */
  final Set<String> unaccompanied = new HashSet<>();

  AppCrowd(long seed, int seconds) {
    air = new ScriptedAir(seed);
    random = new SplittableRandom(seed).split();
    this.seconds = seconds;
  }

  /** Returns 2 to 5 makes of 2 to 6 devices. In half of the crowds, some devices come and go. */
  static AppCrowd sound(long seed) {
    AppCrowd crowd = new AppCrowd(seed, 2400);
    SplittableRandom random = crowd.random;
    Bytes header = crowd.air.noise(random.nextInt(3));
    int usualLength = random.nextInt(12, 24);
    boolean passing = random.nextBoolean();
    double loss = random.nextInt(3) * 0.2;
    for (int make = random.nextInt(2, 6); make > 0; make--) {
      int length = random.nextBoolean() ? usualLength : random.nextInt(12, 24);
      Bytes constant = join(header, crowd.air.noise(random.nextInt(length - 7)));
      Body body = Body.values()[random.nextInt(Body.values().length)];
      int interval = random.nextInt(10, 45);
      int life = random.nextInt(400, 900);
      Bytes name = crowd.name();
      List<String> addresses = new ArrayList<>();
      int[] present = new int[crowd.seconds];
      for (int device = random.nextInt(2, 7); device > 0; device--) {
        int from = passing && random.nextBoolean() ? random.nextInt(1800) : 0;
        int to =
            from == 0 ? crowd.seconds : Math.min(crowd.seconds, from + random.nextInt(200, 1500));
        addresses.addAll(
            crowd.add(
                '4',
                from,
                to,
                interval,
                life,
                crowd.soundFirmware(body, constant, length, name, from, interval)));
        IntStream.range(from + interval, to - interval).forEach(second -> present[second]++);
      }
      if (IntStream.of(present).allMatch(devices -> devices < 2)) {
        crowd.unaccompanied.addAll(addresses);
      }
    }
    crowd.air.all.removeIf(unused -> random.nextDouble() < loss);
    return crowd;
  }

  static Bytes wrap(Bytes... payload) {
    return join(le(3 + join(payload).length(), 1), hex("ff5c0a"), join(payload));
  }

  /**
   * Adds a device that is there throughout and rotates about every 8 minutes. Returns its
   * addresses.
   */
  List<String> add(Firmware firmware) {
    return add('4', 0, seconds, 20, 480, firmware);
  }

  List<String> add(char firstDigit, int from, int to, int interval, int life, Firmware firmware) {
    List<String> addresses = new ArrayList<>();
    double until = 0;
    int count = 0;
    for (double time = from + random.nextDouble(interval); time < to; time += interval) {
      if (time >= until) {
        until =
            time
                + life
                    * (addresses.isEmpty()
                        ? random.nextDouble(0.5, 1)
                        : random.nextDouble(0.9, 1.1));
        addresses.add(
            firstDigit + HexFormat.ofDelimiter(":").formatHex(air.noise(6).toArray()).substring(1));
      }
      air.advertise(
          addresses.get(addresses.size() - 1),
          time,
          firmware.data(addresses.size() - 1, count++),
          Set.of(Trait.LEGACY));
    }
    return addresses;
  }

  /** Returns random bytes for each number, and the same again for the same number. */
  IntFunction<Bytes> identifiers(int length) {
    Map<Integer, Bytes> drawn = new HashMap<>();
    return number -> drawn.computeIfAbsent(number, unused -> air.noise(length));
  }

  /** Adds devices that send the header, and an identifier that changes with their address. */
  AppCrowd withSoundDevices(int devices, Bytes header, int length) {
    for (int device = 0; device < devices; device++) {
      IntFunction<Bytes> ids = identifiers(length);
      add((address, count) -> wrap(header, ids.apply(address)));
    }
    return this;
  }

  Bytes name() {
    return nameOf(air.noise(random.nextInt(2, 5)).hex());
  }

  static Bytes nameOf(String text) {
    return join(le(1 + text.length(), 1), hex("09"), Bytes.utf8(text));
  }

  RuleResult judge() {
    return air.judge(TraceRule.LINKABILITY, SETTINGS);
  }

  private Firmware soundFirmware(
      Body body, Bytes constant, int length, Bytes name, int from, int interval) {
    int rest = length - constant.length();
    IntFunction<Bytes> ids = identifiers(rest);
    Map<Integer, Integer> firstCounts = new HashMap<>();
    return (address, count) -> {
      Bytes id = ids.apply(address);
      int sent = count - firstCounts.computeIfAbsent(address, unused -> count);
      return switch (body) {
        case IDENTIFIER -> wrap(constant, id);
        case CIPHERTEXT -> wrap(constant, air.noise(rest));
        case STATUS_AND_IDENTIFIER ->
            wrap(constant, le(random.nextInt(4), 1), le(random.nextInt(16), 1), id.slice(2));
        case COUNTER_FROM_ZERO -> wrap(constant, le(sent, 2), id.slice(2));
        case COUNTER_FROM_ANYWHERE -> wrap(constant, le(id.get(0) + sent, 1), id.slice(1));
        case CLOCK ->
            wrap(constant, le(0x6a3b1c00 + (from + (long) count * interval) / 30, 4), id.slice(4));
        case TWO_KINDS ->
            count % 2 == 0 ? wrap(constant, id) : wrap(hex("7e"), constant, air.noise(rest - 1));
        case IDENTIFIER_AND_NAME -> join(wrap(constant, id), name);
      };
    };
  }
}
