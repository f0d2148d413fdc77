package org.meshaudit.crowd.internal;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.internal.Schedule;
import org.meshaudit.protocol.internal.relay.Pacing;

/**
 * The hardened relay on the ideal radio, for crowds far larger than real relays can be run in. Once
 * its {@link WakeSchedule} is fixed, what it does about one message does not depend on any other,
 * so every message of the run is followed alone, as a {@link MessageSpread}.
 */
final class HardenedBroadcast {
  /** The size of digests depends on how much devices hold, which this many trial messages show. */
  private static final int REHEARSALS = 48;

  private HardenedBroadcast() {}

  static void run(SimulatedCrowd simulation, SplittableRandom random) {
    CrowdScenario scenario = simulation.scenario();
    IntsByStep turns = turns(scenario, random);
    WakeSchedule wakeSchedule = new WakeSchedule(simulation, random.split());
    MessageSpread.Reach usual = rehearse(simulation.rehearsal(), wakeSchedule, random.split());
    IntsByStep sizes = new IntsByStep(scenario.steps());
    DigestTraffic digests =
        new DigestTraffic(
            simulation, wakeSchedule, usual.share(), usual.meanSteps(), random.split(), sizes);
    FramePacker packer = new FramePacker(simulation);
    MessageSpread messageSpread =
        new MessageSpread(simulation, wakeSchedule, digests, packer, random.split());
    for (int step = 0; step < scenario.steps(); step++) {
      packer.closeBefore(step);
      for (int i = 0; i < sizes.size(step); i++) {
        packer.digest(wakeSchedule.digests.get(step, i), step, sizes.get(step, i));
      }
      for (int i = 0; i < turns.size(step); i++) {
        messageSpread.follow(turns.get(step, i), step);
      }
    }
    packer.closeBefore(scenario.steps());
  }

  /** Returns who originates in each step, by the protocol's own schedule. */
  static IntsByStep turns(CrowdScenario scenario, RandomGenerator random) {
    IntsByStep turns = new IntsByStep(scenario.steps());
    Duration period = scenario.protocol().timing().sendRate();
    for (int device = 0; device < scenario.devices(); device++) {
      Schedule schedule = Schedule.periodic(period, 0, random::nextLong);
      for (int step = 0; step < scenario.steps(); step++) {
        if (schedule.due((step + 1L) * Pacing.TICK_MS)) {
          turns.add(step, device);
        }
      }
    }
    return turns;
  }

  private static MessageSpread.Reach rehearse(
      SimulatedCrowd simulation, WakeSchedule wakeSchedule, SplittableRandom random) {
    CrowdScenario scenario = simulation.scenario();
    DigestTraffic digests =
        new DigestTraffic(simulation, wakeSchedule, 1, 0, random, new IntsByStep(0));
    MessageSpread messageSpread =
        new MessageSpread(simulation, wakeSchedule, digests, new FramePacker(simulation), random);
    double share = 0;
    double steps = 0;
    for (int trial = 0; trial < REHEARSALS; trial++) {
      int born = random.nextInt(Math.min(scenario.steps(), RelaySettings.KEEP_STEPS) / 5);
      MessageSpread.Reach reach = messageSpread.follow(random.nextInt(scenario.devices()), born);
      share += reach.share() / REHEARSALS;
      steps += reach.meanSteps() / REHEARSALS;
    }
    return new MessageSpread.Reach(share, steps);
  }
}
