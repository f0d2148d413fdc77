package org.meshaudit.crowd.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The crowd over time. Topologies are large, so they are built on demand and can be let go. */
final class TopologyTimeline {
  /** How often a moving crowd reviews its powers and leaders. */
  private static final int ROLE_SECONDS = 10;

  private final boolean moving;
  private final List<Positions> positions = new ArrayList<>();
  private final List<PowersAndLeaders> roles = new ArrayList<>();
  private final @Nullable Topology[] topologies;

  TopologyTimeline(CrowdScenario scenario, RandomGenerator random) {
    moving = scenario.crowd().moving();
    topologies = new Topology[moving ? scenario.seconds() : 1];
    Movement movement = scenario.crowd().movement().orElse(null);
    for (int second = 0; second < topologies.length; second++) {
      positions.add(
          movement != null
              ? Positions.at(movement, second)
              : second == 0
                  ? Positions.place(scenario.crowd(), random)
                  : positions.get(second - 1).moved(random));
    }
    for (int second = 0; second < topologies.length; second += ROLE_SECONDS) {
      roles.add(new PowersAndLeaders(scenario, positions.get(second), random));
    }
  }

  Topology at(int step) {
    int second = second(step);
    Topology topology = topologies[second];
    if (topology == null) {
      topology = roles.get(second / ROLE_SECONDS).topology(positions.get(second));
      topologies[second] = topology;
    }
    return topology;
  }

  long[] leaders(int step) {
    return roles.get(second(step) / ROLE_SECONDS).leaders;
  }

  /** Returns the device that starts nearest to the crowd's centre. */
  int middleDevice() {
    return positions.get(0).middle();
  }

  /** Frees the topology of that step's second. */
  void release(int step) {
    if (moving) {
      topologies[second(step)] = null;
    }
  }

  private int second(int step) {
    return moving ? step / CrowdScenario.STEPS_PER_SECOND : 0;
  }
}
