package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * One address in one capture, with its first-heard messages laid over the turns that fit them best.
 */
final class SenderTimeline {
  /** A turn within the time that the address was heard. */
  record Turn(long micros, boolean heard) {}

  /** Twice the 50 ppm by which Bluetooth lets a clock be off: the device's and the sniffer's. */
  private static final double DRIFT = 1e-4;

  /** One advertising event at Android's shortest interval, with its random delay and a margin. */
  static final long EVENT_MICROS = 115_000;

  /** It takes this many messages on a beat to be sure of the beat. */
  static final int ENOUGH_TURNS = 3;

  final String sender;
  final List<HeardAdvertisement> frames;
  final List<Turn> turns = new ArrayList<>();

  /** The first-heard messages that fall on no turn: relayed from an unheard original, or extra. */
  final List<HeardAdvertisement> strays = new ArrayList<>();

  /** The time between the earliest and the latest of its messages, each measured from its turn. */
  final long jitter;

  final long period;
  private final long window;
  final long phase;
  private final long[] times;

  /**
   * Both lists are in time order, and {@code frames} is not empty. A turn on which {@code damage}
   * falls counts as heard.
   */
  SenderTimeline(
      List<HeardAdvertisement> frames,
      List<HeardAdvertisement> firstHeard,
      DamageTimes damage,
      TraceSettings expected) {
    this.frames = frames;
    sender = frames.get(0).senderName();
    times = frames.stream().mapToLong(HeardAdvertisement::micros).toArray();
    period = expected.periodMicros();
    window =
        Math.min(
            period / 2,
            TraceSettings.micros(expected.delay()) + (long) (DRIFT * (end() - start())));
    phase = PhaseFit.fit(firstHeard, start(), period, window);
    long latest = 0;
    Set<Long> taken = new HashSet<>();
    for (HeardAdvertisement message : firstHeard) {
      long since = message.micros() - phase;
      if (Math.floorMod(since, period) > window || !taken.add(Math.floorDiv(since, period))) {
        strays.add(message);
      } else {
        latest = Math.max(latest, Math.floorMod(since, period));
      }
    }
    jitter = latest;
    // Nameless damage is common on busy air, so it must be as punctual as the messages are.
    boolean beatKnown = taken.size() >= ENOUGH_TURNS;
    long ownReach = beatKnown ? window : period / 2;
    long namelessReach = beatKnown ? Math.max(EVENT_MICROS, jitter) : period / 2;
    for (long turn = -1; phase + turn * period <= end(); turn++) {
      long micros = phase + turn * period;
      if (taken.contains(turn) || (micros - window >= start() && micros + window <= end())) {
        turns.add(
            new Turn(
                micros,
                taken.contains(turn)
                    || damage.from(sender, micros, ownReach)
                    || damage.fromAnyone(micros, namelessReach)));
      }
    }
  }

  long start() {
    return times[0];
  }

  long end() {
    return times[times.length - 1];
  }

  long window() {
    return window;
  }

  List<Long> missed() {
    return turns.stream().filter(turn -> !turn.heard()).map(Turn::micros).toList();
  }

  List<Long> heard() {
    return turns.stream().filter(Turn::heard).map(Turn::micros).toList();
  }

  /**
   * Returns the turns within {@code reach} before the address was first heard or after it was last.
   */
  List<Long> turnsBeyond(long reach) {
    Set<Long> inside = turns.stream().map(Turn::micros).collect(Collectors.toSet());
    long first = phase + Math.floorDiv(start() - reach - phase + period - 1, period) * period;
    return LongStream.iterate(first, micros -> micros <= end() + reach, micros -> micros + period)
        .filter(micros -> !inside.contains(micros))
        .boxed()
        .toList();
  }

  /** Returns the first frame at or after {@code micros}, or the last of all. */
  HeardAdvertisement frameFrom(long micros) {
    int found = Arrays.binarySearch(times, micros);
    return frames.get(Math.min(found < 0 ? -found - 1 : found, times.length - 1));
  }

  /** Returns whether the address was heard within {@code reach} on both sides of {@code micros}. */
  boolean heardAround(long micros, long reach) {
    return frameFrom(micros - reach).micros() <= micros
        && frameFrom(micros).micros() <= micros + reach;
  }
}
