package org.meshaudit.crowd.internal;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.internal.Schedule;
import org.meshaudit.protocol.internal.relay.Pacing;

/**
 * The hardened relay in a crowd. Once its {@link Rhythm} is fixed, what it does about one message
 * does not depend on any other, so every message of the run is followed alone, as a {@link Wave}.
 */
final class HardenedBroadcast {
  /** The size of digests depends on how much devices hold, which this many trial messages show. */
  private static final int REHEARSALS = 48;

  private HardenedBroadcast() {}

  static void run(World world, SplittableRandom random) {
    Scenario scenario = world.scenario();
    Agenda turns = turns(scenario, random);
    Rhythm rhythm = new Rhythm(world, random.split());
    Wave.Reach usual = rehearse(world.rehearsal(), rhythm, random.split());
    Agenda sizes = new Agenda(scenario.steps());
    Digests digests =
        new Digests(world, rhythm, usual.share(), usual.meanSteps(), random.split(), sizes);
    Airtime airtime = new Airtime(world);
    Wave wave = new Wave(world, rhythm, digests, airtime, random.split());
    int sent = 0;
    for (int step = 0; step < scenario.steps(); step++) {
      airtime.closeBefore(step);
      // Digests take their place on the radio before any message that could compete for it.
      for (; sent < Math.min(scenario.steps(), step + Protocol.KEEP_STEPS); sent++) {
        for (int i = 0; i < sizes.size(sent); i++) {
          airtime.digest(rhythm.digests.get(sent, i), sent, sizes.get(sent, i));
        }
      }
      for (int i = 0; i < turns.size(step); i++) {
        wave.follow(turns.get(step, i), step);
      }
    }
    airtime.closeBefore(scenario.steps());
  }

  /** Returns who originates in each step, by the protocol's own schedule. */
  static Agenda turns(Scenario scenario, RandomGenerator random) {
    Agenda turns = new Agenda(scenario.steps());
    Duration period = scenario.protocol().timing().sendRate();
    for (int device = 0; device < scenario.devices(); device++) {
      Schedule schedule = Schedule.periodic(period, 0, random);
      for (int step = 0; step < scenario.steps(); step++) {
        if (schedule.due((step + 1L) * Pacing.TICK_MS)) {
          turns.add(step, device);
        }
      }
    }
    return turns;
  }

  private static Wave.Reach rehearse(World world, Rhythm rhythm, SplittableRandom random) {
    Scenario scenario = world.scenario();
    Digests digests = new Digests(world, rhythm, 1, 0, random, new Agenda(0));
    Wave wave = new Wave(world, rhythm, digests, new Airtime(world), random);
    double share = 0;
    double steps = 0;
    for (int trial = 0; trial < REHEARSALS; trial++) {
      int born = random.nextInt(Math.min(scenario.steps(), Protocol.KEEP_STEPS) / 5);
      Wave.Reach reach = wave.follow(random.nextInt(scenario.devices()), born);
      share += reach.share() / REHEARSALS;
      steps += reach.meanSteps() / REHEARSALS;
    }
    return new Wave.Reach(share, steps);
  }
}
