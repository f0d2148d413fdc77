package org.meshaudit.crowd.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.relay.Cadence;
import org.meshaudit.protocol.internal.relay.Pacing;

/**
 * When each hardened device wakes and shares a digest, and how many neighbours it believes it has.
 * None of that depends on messages, so the relay's own {@link Cadence} plays it out in advance.
 */
final class WakeSchedule {
  /** Counts climb fast while the first digests arrive. After that, one sample a second will do. */
  private static final int SETTLING_STEPS = 100;

  /** By step, the devices that may offer and request. */
  final long[][] awake;

  /** By step, the devices that share a digest. */
  final IntsByStep digests;

  private final char[][] neighbours;

  WakeSchedule(SimulatedCrowd simulation, RandomGenerator random) {
    CrowdScenario scenario = simulation.scenario();
    int devices = scenario.devices();
    awake = new long[scenario.steps()][BitSets.words(devices)];
    digests = new IntsByStep(scenario.steps());
    neighbours = new char[scenario.steps()][];
    Cadence[] cadences = new Cadence[devices];
    Duration interval = scenario.protocol().timing().digestInterval();
    Arrays.setAll(
        cadences,
        device -> new Cadence(interval, 0, RandomSource.of(random::nextLong, random::nextInt)));
    long[] changes = new long[devices + 1];
    for (int step = 0; step < scenario.steps(); step++) {
      play(step, cadences, changes, simulation.frameLoss());
      Arrays.fill(changes, 0);
      for (int i = 0; i < digests.size(step); i++) {
        simulation.timeline().at(step).spread(digests.get(step, i), 1, changes);
      }
      if (step < SETTLING_STEPS || step % CrowdScenario.STEPS_PER_SECOND == 0) {
        neighbours[step] = new char[devices];
        for (int device = 0; device < devices; device++) {
          neighbours[step][device] = (char) cadences[device].neighbours();
        }
      } else {
        neighbours[step] = neighbours[step - 1];
      }
      // The first messages are about to need the early topologies again.
      if (step > RelaySettings.KEEP_STEPS && step % CrowdScenario.STEPS_PER_SECOND == 0) {
        simulation.timeline().release(step - 1);
      }
    }
  }

  /** Returns each device's count of its neighbours. */
  char[] neighbours(int step) {
    return neighbours[step];
  }

  private void play(int step, Cadence[] cadences, long[] changes, FrameLoss frameLoss) {
    long nowMs = (step + 1L) * Pacing.TICK_MS;
    long heard = 0;
    for (int device = 0; device < cadences.length; device++) {
      heard += changes[device];
      cadences[device].heardDigests(frameLoss.thinCount((int) heard));
      if (cadences[device].digestDue(nowMs)) {
        digests.add(step, device);
      }
      if (cadences[device].wakes(nowMs)) {
        BitSets.add(awake[step], device);
      }
    }
  }
}
