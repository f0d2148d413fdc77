package org.meshaudit.crowd.internal;

import java.util.SplittableRandom;

/** Runs a scenario. The same scenario always gives the same outcome. */
public final class Model {
  private Model() {}

  /** Runs the fast model, or throws {@link SettingsException} if that would take too much. */
  public static Outcome run(Scenario scenario) {
    return Limits.within(scenario, () -> simulate(scenario));
  }

  private static Outcome simulate(Scenario scenario) {
    SplittableRandom random = new SplittableRandom(scenario.seed());
    World world = World.of(scenario, random);
    switch (scenario.protocol().relay()) {
      case SIMPLE -> new SimpleBroadcast(world, random).run();
      case PAPER -> new PaperBroadcast(world, random).run();
      case HARDENED -> HardenedBroadcast.run(world, random);
    }
    return world.outcome();
  }

  /** Runs the protocol's own relays on real frames, in the crowd that {@link #run} would use. */
  public static Outcome runRealRelays(Scenario scenario) {
    Limits.checkRealRelays(scenario);
    SplittableRandom random = new SplittableRandom(scenario.seed());
    World world = World.of(scenario, random);
    new RealRelays(world, random).run();
    return world.outcome();
  }
}
