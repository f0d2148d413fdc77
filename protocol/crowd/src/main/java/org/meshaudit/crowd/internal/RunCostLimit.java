package org.meshaudit.crowd.internal;

import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.relay.MessageStore;
import org.meshaudit.protocol.internal.relay.SendBudget;

/** Refuses a run before it starts if it would exhaust the heap or go on for hours. */
final class RunCostLimit {
  private static final int MAX_MESSAGES = 2_000_000;
  private static final double MAX_CPU_SECONDS = 1_800;
  private static final double REMEMBERED_SECONDS =
      (double) MessageStore.REMEMBERED_KEEPS * Timing.DEFAULT.keep().toSeconds();
  private static final double USABLE_HEAP = 0.75;
  private static final String ADVICE = "; use fewer devices or minutes, or a longer send rate";

  /** Megabytes of heap. Runs on several threads wait here until they fit together. */
  private static final Semaphore HEAP = new Semaphore(megabytes(usableHeap()), true);

  private record Cost(double bytes, double seconds) {}

  private RunCostLimit() {}

  static RunMeasurements within(
      CrowdScenario scenario, boolean real, Supplier<RunMeasurements> run) {
    check(scenario, real);
    int needed = megabytes(cost(scenario, real).bytes());
    HEAP.acquireUninterruptibly(needed);
    try {
      return run.get();
    } finally {
      HEAP.release(needed);
    }
  }

  static void check(CrowdScenario scenario, boolean real) {
    refusal(scenario, real)
        .ifPresent(
            why -> {
              throw new SettingsException(why);
            });
  }

  /** Returns why the scenario cannot run. */
  static Optional<String> refusal(CrowdScenario scenario, boolean real) {
    double messages = messages(scenario);
    if (messages > MAX_MESSAGES) {
      return Optional.of(
          "this run would make %s messages, and the limit is %s%s"
              .formatted(
                  FigureFormat.count((long) messages), FigureFormat.count(MAX_MESSAGES), ADVICE));
    }
    Cost cost = cost(scenario, real);
    return tooMuch(cost.bytes(), cost.seconds()).map(why -> real ? "with real relays " + why : why);
  }

  private static Cost cost(CrowdScenario scenario, boolean real) {
    return real ? costOfRealRelays(scenario) : costOfModel(scenario);
  }

  /** Most goes to each relay's record of each message, and then to the frames in its range. */
  private static Cost costOfRealRelays(CrowdScenario scenario) {
    double devices = scenario.devices();
    double seconds = scenario.seconds();
    double neighbours = neighbours(scenario);
    RelaySettings protocol = scenario.protocol();
    double messageRate =
        messages(scenario) / seconds
            + (scenario.hostile().isEmpty() ? 0 : SendBudget.ADVERTISING_SET);
    double cap = scenario.radio().framesPerSecond();
    double digestRate = 1 / protocol.digestSeconds();
    double framesInRange =
        switch (protocol.relay()) {
          case SIMPLE -> neighbours * Math.min(cap, messageRate);
          case PAPER -> neighbours * Math.min(cap, 60 * digestRate) + 20 * messageRate;
          case HARDENED -> (neighbours + 2_000) * digestRate;
        };
    double perDeviceSecond =
        20
            + 7 * messageRate
            + 0.5 * framesInRange
            + (scenario.crowd().moving() ? 0.05 * neighbours : 0);
    double remembered = Math.min(seconds, REMEMBERED_SECONDS);
    return new Cost(
        devices * (remembered * messageRate * 80 + seconds * 17 + 200_000)
            + 400 * messages(scenario),
        1e-6 * devices * seconds * perDeviceSecond);
  }

  /** A generous estimate, for one current core. */
  private static Cost costOfModel(CrowdScenario scenario) {
    double messages = messages(scenario);
    double devices = scenario.devices();
    double steps = scenario.steps();
    double kept = Math.min(steps, RelaySettings.KEEP_STEPS);
    double links = Math.min(neighbours(scenario), BitSets.words(scenario.devices()));
    double digests = devices * steps / scenario.protocol().digestSteps();
    double indices = Math.min(messages, IndexedMessages.TABLE_BITS);
    boolean moving = scenario.crowd().moving();
    double bytes = devices * (scenario.seconds() * (moving ? 17 : 8) + 24 * links) + 40 * messages;
    double seconds = devices * (steps * 2e-8 + messages * (1e-7 + links * 1e-9));
    seconds += devices * scenario.seconds() * (moving ? neighbours(scenario) * 5e-8 : links * 5e-9);
    if (scenario.protocol().relay() == RelaySettings.Broadcast.PAPER) {
      // Past the first expiry every table fills up, and each arrival is logged until it expires.
      bytes += devices * (indices * (steps > kept ? 7.25 : 1.25) + messages / 8);
      seconds += digests * neighbours(scenario) * (indices / Long.SIZE + 20) * 1e-9;
    } else {
      bytes += devices * (kept * (scenario.radio().capped() ? 9 : 4) + (steps + messages) / 8);
      // Frames of messages under way wait in a log; the fewer the neighbours, the more and the
      // longer.
      bytes += devices * scenario.messagesPerStep() * kept * 20 / (neighbours(scenario) + 4);
      bytes +=
          20 * digests
              + (moving ? devices * links * 12 * kept / CrowdScenario.STEPS_PER_SECOND : 0);
      seconds += digests * links * 1e-8;
    }
    return new Cost(bytes, seconds);
  }

  private static Optional<String> tooMuch(double bytes, double seconds) {
    if (seconds > MAX_CPU_SECONDS) {
      return Optional.of(
          "this run would take about %s minutes of CPU, and the limit is %s%s"
              .formatted(
                  FigureFormat.count((long) Math.ceil(seconds / 60)),
                  FigureFormat.exact(MAX_CPU_SECONDS / 60),
                  ADVICE));
    }
    double heap = usableHeap();
    if (bytes > heap) {
      return Optional.of(
          "this run would need about %s MB, and %s MB are available (Java's -Xmx raises that)%s"
              .formatted(
                  FigureFormat.count(megabytes(bytes)),
                  FigureFormat.count(megabytes(heap)),
                  ADVICE));
    }
    return Optional.empty();
  }

  private static double usableHeap() {
    return Runtime.getRuntime().maxMemory() * USABLE_HEAP;
  }

  private static int megabytes(double bytes) {
    return (int) (bytes / 1e6);
  }

  private static double messages(CrowdScenario scenario) {
    return scenario.devices()
        * Math.ceil((double) scenario.steps() / scenario.protocol().sendSteps());
  }

  private static double neighbours(CrowdScenario scenario) {
    double reach = scenario.radio().rangeFeet() / scenario.crowd().spacingFeet();
    return scenario
        .crowd()
        .movement()
        .map(movement -> movement.neighbours(scenario.radio().rangeFeet(), scenario.seconds()))
        .orElse(Math.min(scenario.devices(), 1 + Math.PI * reach * reach));
  }
}
