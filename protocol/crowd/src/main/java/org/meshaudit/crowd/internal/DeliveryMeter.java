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
  private final int steps;

  // By the third of the run in which a message's 2 minutes end.
  private final long[] messagesByThird = new long[3];
  private final long[] inTimeByThird = new long[3];
  private final long[] sparedStepsByThird = new long[3];

  private long returns;

  DeliveryMeter(CrowdScenario scenario) {
    lastBirth = scenario.steps() - DEADLINE_STEPS;
    receivers = scenario.honestDevices() - 1;
    steps = scenario.steps();
    toDevice = new long[scenario.steps() + 1];
    toAll = new long[scenario.steps() + 1];
  }

  void created(int born) {
    if (counts(born)) {
      messagesByThird[third(born)]++;
    }
  }

  void arrived(int born, int step, int devices) {
    if (counts(born)) {
      toDevice[step - born] += devices;
      int spared = DEADLINE_STEPS - (step - born);
      if (spared >= 0) {
        inTimeByThird[third(born)] += devices;
        sparedStepsByThird[third(born)] += (long) spared * devices;
      }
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
    long messages = Arrays.stream(messagesByThird).sum();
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
            percentiles(toAll, messages),
            steps < 3 * DEADLINE_STEPS || messagesByThird[1] == 0 || messagesByThird[2] == 0
                ? List.of()
                : List.of(total(1), total(2))));
  }

  /** Returns whether a message is old enough at the end. */
  boolean counts(int born) {
    return born < lastBirth;
  }

  private int third(int born) {
    return 3 * (born + DEADLINE_STEPS) / steps;
  }

  private DeliveryStatistics.Third total(int third) {
    double pairs = (double) messagesByThird[third] * receivers;
    return new DeliveryStatistics.Third(
        inTimeByThird[third] / pairs,
        (DEADLINE_STEPS - sparedStepsByThird[third] / pairs) / CrowdScenario.STEPS_PER_SECOND);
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
