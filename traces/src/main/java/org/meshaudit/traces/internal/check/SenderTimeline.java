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

  final String sender;
  final List<HeardAdvertisement> frames;
  final List<Turn> turns = new ArrayList<>();

  /** The first-heard messages that fall on no turn: relayed from an unheard original, or extra. */
  final List<HeardAdvertisement> strays = new ArrayList<>();

  /** The time between the earliest and the latest of its messages, each measured from its turn. */
  final long jitter;

  final long period;
  private final long window;
  private final long phase;
  private final long[] times;

  /** Both lists are in time order, and {@code frames} is not empty. */
  SenderTimeline(
      List<HeardAdvertisement> frames,
      List<HeardAdvertisement> firstHeard,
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
    for (long turn = -1; phase + turn * period <= end(); turn++) {
      long micros = phase + turn * period;
      if (taken.contains(turn) || (micros - window >= start() && micros + window <= end())) {
        turns.add(new Turn(micros, taken.contains(turn)));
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
