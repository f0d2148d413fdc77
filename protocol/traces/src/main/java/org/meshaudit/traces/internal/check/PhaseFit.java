package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the beat in a list of times. */
final class PhaseFit {
  private record Point(long offset, long beat) {}

  private PhaseFit() {}

  /**
   * Slides a window round the period, and returns the time, within one period after {@code start},
   * at which it holds a frame on the most beats. No frame is before {@code start}.
   */
  static long fit(List<HeardAdvertisement> frames, long start, long period, long window) {
    List<Point> points = new ArrayList<>();
    for (HeardAdvertisement frame : frames) {
      long since = frame.micros() - start;
      points.add(new Point(since % period, since / period));
      points.add(new Point(since % period + period, since / period - 1));
    }
    points.sort(Comparator.comparingLong(Point::offset));
    Map<Long, Integer> covered = new HashMap<>();
    long best = 0;
    int most = 0;
    int next = 0;
    for (Point from : points.subList(0, frames.size())) {
      for (; next < points.size() && points.get(next).offset() <= from.offset() + window; next++) {
        covered.merge(points.get(next).beat(), 1, Integer::sum);
      }
      if (covered.size() > most) {
        most = covered.size();
        best = from.offset();
      }
      covered.computeIfPresent(from.beat(), (beat, count) -> count == 1 ? null : count - 1);
    }
    return start + best;
  }
}
