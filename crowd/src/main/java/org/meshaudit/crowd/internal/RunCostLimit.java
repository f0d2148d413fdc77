package org.meshaudit.crowd.internal;

import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Refuses a run before it starts if it would exhaust the heap or go on for hours. */
final class RunCostLimit {
  private static final int MAX_MESSAGES = 2_000_000;
  private static final double MAX_CPU_SECONDS = 1_800;
  private static final double USABLE_HEAP = 0.75;
  private static final String ADVICE = "; use fewer devices or minutes, or a longer send rate";

  /** Megabytes of heap. Runs on several threads wait here until they fit together. */
  private static final Semaphore HEAP = new Semaphore(megabytes(usableHeap()), true);

  private record Cost(double bytes, double seconds) {}

  private RunCostLimit() {}

  static RunMeasurements within(CrowdScenario scenario, Supplier<RunMeasurements> run) {
    check(scenario);
    int needed = megabytes(cost(scenario).bytes());
    HEAP.acquireUninterruptibly(needed);
    try {
      return run.get();
    } finally {
      HEAP.release(needed);
    }
  }

  static void check(CrowdScenario scenario) {
    refusal(scenario)
        .ifPresent(
            why -> {
              throw new SettingsException(why);
            });
  }

  static void checkRealRelays(CrowdScenario scenario) {
    RelaySettings protocol = scenario.protocol();
    if (protocol.relay() == RelaySettings.Broadcast.PAPER
        || protocol.cliques()
        || protocol.powerControl()) {
      throw new SettingsException("real relays are simple or hardened, with no extension");
    }
    check(scenario);
    double pairs = messages(scenario) * scenario.devices();
    double copies = protocol.relay() == RelaySettings.Broadcast.SIMPLE ? neighbours(scenario) : 10;
    double digests = (double) scenario.steps() / protocol.digestSteps() * scenario.devices();
    double seconds = 1e-6 * (pairs * copies + digests * (neighbours(scenario) + 4_000));
    Optional<String> why = tooMuch(500 * pairs, seconds);
    if (why.isPresent()) {
      throw new SettingsException("with real relays " + why.get());
    }
  }

  /** Returns why the scenario cannot run. */
  static Optional<String> refusal(CrowdScenario scenario) {
    double messages = messages(scenario);
    if (messages > MAX_MESSAGES) {
      return Optional.of(
          "this run would make %s messages, and the limit is %s%s"
              .formatted(
                  FigureFormat.count((long) messages), FigureFormat.count(MAX_MESSAGES), ADVICE));
    }
    Cost cost = cost(scenario);
    return tooMuch(cost.bytes(), cost.seconds());
  }

  /** A generous estimate, for one current core. */
  private static Cost cost(CrowdScenario scenario) {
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
    return Math.min(scenario.devices(), 1 + Math.PI * reach * reach);
  }
}
