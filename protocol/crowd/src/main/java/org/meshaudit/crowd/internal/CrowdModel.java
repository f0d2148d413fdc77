package org.meshaudit.crowd.internal;

import java.util.Optional;
import java.util.SplittableRandom;

/** Runs a scenario. The same scenario always gives the same measurements. */
public final class CrowdModel {
  private CrowdModel() {}

  /**
   * Runs real relays on the Bluetooth radio, and wherever else the fast models fall short. Throws
   * {@link SettingsException} if the run would take too much.
   */
  public static RunMeasurements run(CrowdScenario scenario) {
    return run(scenario, scenario.needsRealRelays());
  }

  /** Runs the protocol's own relays on real frames, in the crowd that {@link #run} would use. */
  public static RunMeasurements runRealRelays(CrowdScenario scenario) {
    return run(scenario, true);
  }

  private static RunMeasurements run(CrowdScenario scenario, boolean real) {
    if (real) {
      RealRelays.requireSupported(scenario);
    }
    return RunCostLimit.within(scenario, real, () -> simulate(scenario, real));
  }

  private static RunMeasurements simulate(CrowdScenario scenario, boolean real) {
    SplittableRandom random = new SplittableRandom(scenario.seed());
    SimulatedCrowd simulation = SimulatedCrowd.of(scenario, random);
    if (real) {
      return simulation.measurements(Optional.of(new RealRelays(simulation, random).run()));
    }
    switch (scenario.protocol().relay()) {
      case SIMPLE -> new SimpleBroadcast(simulation, random).run();
      case PAPER -> new PaperBroadcast(simulation, random).run();
      case HARDENED -> HardenedBroadcast.run(simulation, random);
    }
    return simulation.measurements(Optional.empty());
  }
}
