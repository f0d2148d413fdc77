package org.meshaudit.crowd.internal;

import java.util.SplittableRandom;

/** Runs a scenario. The same scenario always gives the same measurements. */
public final class CrowdModel {
  private CrowdModel() {}

  /** Runs the fast model, or throws {@link SettingsException} if that would take too much. */
  public static RunMeasurements run(CrowdScenario scenario) {
    return RunCostLimit.within(scenario, () -> simulate(scenario));
  }

  private static RunMeasurements simulate(CrowdScenario scenario) {
    SplittableRandom random = new SplittableRandom(scenario.seed());
    SimulatedCrowd simulation = SimulatedCrowd.of(scenario, random);
    switch (scenario.protocol().relay()) {
      case SIMPLE -> new SimpleBroadcast(simulation, random).run();
      case PAPER -> new PaperBroadcast(simulation, random).run();
      case HARDENED -> HardenedBroadcast.run(simulation, random);
    }
    return simulation.measurements();
  }

  /** Runs the protocol's own relays on real frames, in the crowd that {@link #run} would use. */
  public static RunMeasurements runRealRelays(CrowdScenario scenario) {
    RunCostLimit.checkRealRelays(scenario);
    SplittableRandom random = new SplittableRandom(scenario.seed());
    SimulatedCrowd simulation = SimulatedCrowd.of(scenario, random);
    new RealRelays(simulation, random).run();
    return simulation.measurements();
  }
}
