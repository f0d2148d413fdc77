package org.meshaudit.traces.internal.check;

import static org.meshaudit.traces.internal.Packets.named;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.RecordStamp;
import org.meshaudit.traces.internal.air.Signal;
import org.meshaudit.traces.internal.air.Trait;
import org.meshaudit.traces.internal.file.CaptureException;
import org.meshaudit.traces.internal.file.CaptureFile;

/** Advertisements at chosen times, from no real device. */
final class ScriptedAir {
  final List<Advertisement> all = new ArrayList<>();
  private final SplittableRandom random;

  ScriptedAir(long seed) {
    random = new SplittableRandom(seed);
  }

  static TraceCheck judge(List<Advertisement> advertisements, TraceSettings expected) {
    AdvertisementFilter sieve = new AdvertisementFilter(expected);
    advertisements.forEach(advertisement -> sieve.add(0, advertisement));
    return TraceCheck.of(sieve, expected, List.of());
  }

  /** Judges each file as a log of its own. */
  static TraceCheck check(TraceSettings expected, Bytes... files) {
    List<List<CaptureFile>> logs = new ArrayList<>();
    for (Bytes file : files) {
      logs.add(List.of(named("file" + logs.size(), file)));
    }
    try {
      return TraceCheck.run(logs, expected);
    } catch (CaptureException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> failures(TraceCheck check) {
    return check.outcomes().entrySet().stream()
        .filter(rule -> rule.getValue().status() == RuleResult.Status.FAIL)
        .map(rule -> rule.getKey() + ": " + rule.getValue().describe(false))
        .toList();
  }

  static TraceSettings expecting(String uuid, Duration sendRate, boolean openMesh) {
    return expecting(ServiceUuid.parse(uuid), sendRate, openMesh);
  }

  static TraceSettings expecting(TrafficSelector selector, Duration sendRate, boolean openMesh) {
    TraceSettings usual = TraceSettings.DEFAULT;
    return new TraceSettings(
        selector,
        null,
        sendRate,
        usual.digestInterval(),
        usual.keep(),
        usual.delay(),
        openMesh,
        usual.alpha(),
        usual.filter());
  }

  RuleResult judge(TraceRule rule) {
    return judge(rule, TraceSettings.DEFAULT);
  }

  RuleResult judge(TraceRule rule, TraceSettings expected) {
    return judge(all, expected).outcomes().get(rule);
  }

  Bytes noise(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return Bytes.of(bytes);
  }

  Bytes message() {
    return new Frame(Frame.Kind.MESSAGE, noise(240)).encode();
  }

  /** Adds service data after a random advertising delay, and returns its frame number. */
  long send(String sender, double seconds, Bytes payload) {
    return advertise(
        sender, seconds + random.nextDouble(0.1), ServiceData.DEFAULT.wrap(payload), Set.of());
  }

  long advertise(String sender, double seconds, Bytes data, Set<Trait> traits) {
    all.add(
        new Advertisement(
            new RecordStamp("trace", all.size() + 1, (long) (seconds * 1e6), 0, 0, Signal.NONE),
            Advertisement.Origin.AIR,
            sender,
            traits,
            data,
            Advertisement.Evidence.WHOLE,
            data.length(),
            Advertisement.NO_SET,
            0));
    return all.size();
  }

  /**
   * Adds a device that sends a message on the turns that {@code sends} picks, and all its digests.
   */
  ScriptedAir device(String sender, double phase, int turns, Predicate<Integer> sends) {
    for (int turn = 0; turn < turns; turn++) {
      if (sends.test(turn)) {
        send(sender, phase + 30 * turn, message());
      }
      for (int digest = 0; digest < 3; digest++) {
        send(
            sender,
            phase + 30 * turn + 10 * digest + 3,
            new Frame(Frame.Kind.DIGEST, noise(20)).encode());
      }
    }
    return this;
  }
}
