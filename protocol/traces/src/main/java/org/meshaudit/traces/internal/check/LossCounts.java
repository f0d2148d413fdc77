package org.meshaudit.traces.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.stats.TailProbability;

/** How many turns and periodic digests were due from an address, and how many were not heard. */
record LossCounts(int turns, int missed, int digests, int digestsMissed) {
  static final LossCounts NONE = new LossCounts(0, 0, 0, 0);

  private static final int NEIGHBOURS = 4;

  /**
   * Offers and further pages have the header of a digest too, and would hide its loss. So a digest
   * counts only in a window as narrow as the jitter of the device's messages.
   */
  static LossCounts of(SenderTimeline timeline, long interval) {
    List<HeardAdvertisement> digests =
        JudgedTraffic.firstOfEachPayload(
            timeline.frames.stream().filter(frame -> frame.claims(Frame.Kind.DIGEST)).toList());
    long window = Math.min(interval / 2, Math.max(SenderTimeline.EVENT_MICROS, timeline.jitter));
    long phase = PhaseFit.fit(digests, timeline.start(), interval, window);
    // The first and last frames of an address are heard by definition, so they are no evidence.
    long first = phase == timeline.start() ? phase + interval : phase;
    int[] heard =
        new int
            [(int) Math.max(0, Math.floorDiv(timeline.end() - window - first - 1, interval) + 1)];
    for (HeardAdvertisement digest : digests) {
      long since = digest.micros() - first;
      if (since >= 0 && since / interval < heard.length && since % interval <= window) {
        heard[(int) (since / interval)]++;
      }
    }
    if (Arrays.stream(heard).filter(frames -> frames > 0).count() < 3) {
      return NONE;
    }
    boolean roomForPages = window > SenderTimeline.EVENT_MICROS * 3 / 2;
    long lost =
        IntStream.range(0, heard.length)
            .filter(i -> heard[i] < (roomForPages ? pagesNear(heard, i) : 1))
            .count();
    return new LossCounts(
        timeline.turns.size(), timeline.missed().size(), heard.length, (int) lost);
  }

  /** The second highest count nearby: the highest may include an offer. */
  private static int pagesNear(int[] heard, int i) {
    int[] near =
        Arrays.copyOfRange(
            heard, Math.max(0, i - NEIGHBOURS), Math.min(heard.length, i + NEIGHBOURS + 1));
    Arrays.sort(near);
    return Math.max(1, near[near.length - 2]);
  }

  LossCounts plus(LossCounts other) {
    return new LossCounts(
        turns + other.turns,
        missed + other.missed,
        digests + other.digests,
        digestsMissed + other.digestsMissed);
  }

  /**
   * Returns the chance of missing this many turns, if their odds of loss are {@code odds} times a
   * digest's.
   */
  double chance(double odds) {
    return TailProbability.lossesCluster(missed, turns, digestsMissed, digests, odds);
  }

  String describe() {
    return "no message on %d of %d turns, while %d of %d digests were missed"
        .formatted(missed, turns, digestsMissed, digests);
  }
}
