package org.meshaudit.traces.internal.chain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshaudit.traces.internal.stats.TailProbability;

/** The counters that addresses have at one offset, and how each would carry on into the next. */
final class CounterPlace {
  /** More than a passer-by could tell apart by one byte. */
  private static final int MAX_RIVALS = 64;

  /** If no address starts soon after one ends, the device may have been out of range this long. */
  private static final long ABSENCE_MICROS = 1_200_000_000;

  /** The chance that two unrelated counters seem to keep the same time. */
  private static final double SAME_TIME_CHANCE = 3.0 / 256;

  private static final double CLOCK_CHANCE = 0.05;

  /** With no more counters than this around, most have no twin by chance. */
  private static final int FEW = 16;

  private static final int NEAR = 2;

  /** The counter of one address, as it starts and as it ends. */
  record Counter(Trail trail, CounterPath opening, CounterPath closing) {}

  /**
   * The end of a counter, and the likeliest one to carry it on.
   *
   * @param odds how much likelier its start is if it does than if it started anew, over the number
   *     of rivals; 0 if none fits
   * @param anyOdds the sum of that over all rivals, whose mean is at most 1 if all start anew
   */
  record Handover(Counter old, Counter fresh, double odds, double anyOdds) {}

  private final Map<Trail, Counter> counters = new LinkedHashMap<>();
  private final int[] openings = new int[256];
  private final Timetable timetable;

  CounterPlace(List<Counter> all) {
    for (Counter counter : all) {
      counters.put(counter.trail(), counter);
      openings[opening(counter)]++;
    }
    timetable = new Timetable(counters.keySet());
  }

  List<Handover> handovers(long handover) {
    List<Handover> handovers = new ArrayList<>();
    for (Counter old : counters.values()) {
      List<Trail> rivals = timetable.after(old.trail(), handover, MAX_RIVALS);
      if (rivals.isEmpty()) {
        rivals = timetable.after(old.trail(), ABSENCE_MICROS, MAX_RIVALS);
      }
      Counter best = null;
      double most = 0;
      double sum = 0;
      for (Counter fresh : countersOf(rivals)) {
        double odds = old.closing().leadsTo(fresh.opening()) / chanceToOpen(fresh) / rivals.size();
        sum += odds;
        if (best == null || odds > most) {
          best = fresh;
          most = odds;
        }
      }
      if (best != null) {
        handovers.add(new Handover(old, best, most, sum));
      }
    }
    return handovers;
  }

  /**
   * Returns the addresses whose counter another device shows too, but not in a crowd where chance
   * explains that.
   */
  Set<Trail> clocks() {
    Set<Trail> agreeing = new HashSet<>();
    Set<Trail> amongFew = new HashSet<>();
    int pairs = 0;
    int agreements = 0;
    for (Counter one : counters.values()) {
      List<Counter> others = countersOf(timetable.during(one.trail(), MAX_RIVALS));
      if (others.size() <= FEW) {
        amongFew.add(one.trail());
      }
      for (Counter other : others) {
        if (!one.trail().sameHost(other.trail())) {
          pairs++;
          if (one.closing().keepsTimeWith(other.closing())) {
            agreements++;
            agreeing.add(one.trail());
          }
        }
      }
    }
    amongFew.retainAll(agreeing);
    // Each pair is met from both sides. Chance gets twice its due, as fast counters have more
    // slack.
    return TailProbability.atLeast((agreements + 1) / 2, (pairs + 1) / 2, 2 * SAME_TIME_CHANCE)
            <= CLOCK_CHANCE
        ? agreeing
        : amongFew;
  }

  /** Counters that start anew may favour some values, such as 0. */
  private double chanceToOpen(Counter fresh) {
    int near =
        IntStream.rangeClosed(-NEAR, NEAR).map(by -> openings[(opening(fresh) + by) & 0xff]).sum()
            - 1;
    return Math.max(1.0 / 256, near / (2.0 * NEAR + 1) / counters.size());
  }

  private List<Counter> countersOf(List<Trail> trails) {
    return trails.stream().map(trail -> Objects.requireNonNull(counters.get(trail))).toList();
  }

  private static int opening(Counter counter) {
    return counter.opening().first().value().get(counter.opening().offset());
  }
}
