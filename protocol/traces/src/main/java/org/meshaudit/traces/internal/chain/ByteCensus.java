package org.meshaudit.traces.internal.chain;

import java.util.List;
import org.meshaudit.traces.internal.stats.TailProbability;

/** How often each byte stands at each offset, among the specimens of one length. */
final class ByteCensus {
  /** A header's byte is in a good share of payloads, and in more than chance would put it. */
  private static final double HEADER_SHARE = 1.0 / 16;

  private static final double HEADER_CHANCE = 0.01;

  private final int[][] counts;
  private final int total;

  ByteCensus(List<Specimen> ofOneLength) {
    total = ofOneLength.size();
    counts = new int[ofOneLength.get(0).value.length()][256];
    for (Specimen one : ofOneLength) {
      for (int at = 0; at < counts.length; at++) {
        counts[at][one.value.get(at)]++;
      }
    }
  }

  /**
   * Returns the chance that another device has this byte here, which is 1 for a header's.
   *
   * @param holders how many of the specimens that have it are in question, and so no evidence
   */
  double chance(int at, int value, int holders) {
    int hits = counts[at][value] - holders;
    double share = hits / Math.max(1.0, total - holders);
    boolean header =
        share >= HEADER_SHARE
            && TailProbability.atLeast(hits, total - holders, 1.0 / 256) <= HEADER_CHANCE;
    return header ? 1 : Math.max(1.0 / 256, share);
  }
}
