package org.meshaudit.crowd.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Counts how long messages took. Ages are in steps. */
final class DeliveryMeter {
  static final int DEADLINE_STEPS = 120 * CrowdScenario.STEPS_PER_SECOND;

  private final int lastBirth;
  private final int receivers;
  private final long[] toDevice;
  private final long[] toAll;
  private long messages;
  private long returns;

  DeliveryMeter(CrowdScenario scenario) {
    lastBirth = scenario.steps() - DEADLINE_STEPS;
    receivers = scenario.devices() - 1;
    toDevice = new long[scenario.steps() + 1];
    toAll = new long[scenario.steps() + 1];
  }

  void created(int born) {
    messages += counts(born) ? 1 : 0;
  }

  void arrived(int born, int step, int devices) {
    if (counts(born)) {
      toDevice[step - born] += devices;
    }
  }

  void reachedAll(int born, int step) {
    if (counts(born)) {
      toAll[step - born]++;
    }
  }

  void returned(int born) {
    returns += counts(born) ? 1 : 0;
  }

  /** Returns nothing if no message was old enough to count. */
  Optional<DeliveryStatistics> total() {
    long pairs = messages * receivers;
    if (pairs == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new DeliveryStatistics(
            messages,
            (double) Arrays.stream(toDevice).sum() / pairs,
            (double) Arrays.stream(toDevice).limit(DEADLINE_STEPS + 1).sum() / pairs,
            (double) returns / pairs,
            percentiles(toDevice, pairs),
            percentiles(toAll, messages)));
  }

  private boolean counts(int born) {
    return born < lastBirth;
  }

  private static List<Double> percentiles(long[] byAge, long all) {
    List<Double> seconds = new ArrayList<>();
    long reached = 0;
    for (int age = 0; age < byAge.length; age++) {
      reached += byAge[age];
      while (reached > 0 && reached * 100 >= seconds.size() * all) {
        seconds.add((double) age / CrowdScenario.STEPS_PER_SECOND);
      }
    }
    return seconds;
  }
}
