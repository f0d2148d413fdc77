package org.meshaudit.crowd.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.internal.relay.Cadence;
import org.meshaudit.protocol.internal.relay.Pacing;

/**
 * When each hardened device wakes and shares a digest, and how many neighbours it believes it has.
 * None of that depends on messages, so the relay's own {@link Cadence} plays it out in advance.
 */
final class Rhythm {
  /** Counts climb fast while the first digests arrive. After that, one sample a second will do. */
  private static final int SETTLING_STEPS = 100;

  /** By step, the devices that may offer and request. */
  final long[][] awake;

  /** By step, the devices that share a digest. */
  final Agenda digests;

  private final char[][] neighbours;

  Rhythm(World world, RandomGenerator random) {
    Scenario scenario = world.scenario();
    int devices = scenario.devices();
    awake = new long[scenario.steps()][Bits.words(devices)];
    digests = new Agenda(scenario.steps());
    neighbours = new char[scenario.steps()][];
    Cadence[] cadences = new Cadence[devices];
    Duration interval = scenario.protocol().timing().digestInterval();
    Arrays.setAll(cadences, device -> new Cadence(interval, 0, random));
    long[] changes = new long[devices + 1];
    for (int step = 0; step < scenario.steps(); step++) {
      play(step, cadences, changes, world.fading());
      Arrays.fill(changes, 0);
      for (int i = 0; i < digests.size(step); i++) {
        world.field().at(step).spread(digests.get(step, i), 1, changes);
      }
      if (step < SETTLING_STEPS || step % Scenario.STEPS_PER_SECOND == 0) {
        neighbours[step] = new char[devices];
        for (int device = 0; device < devices; device++) {
          neighbours[step][device] = (char) cadences[device].neighbours();
        }
      } else {
        neighbours[step] = neighbours[step - 1];
      }
      // The first messages are about to need the early topologies again.
      if (step > Protocol.KEEP_STEPS && step % Scenario.STEPS_PER_SECOND == 0) {
        world.field().release(step - 1);
      }
    }
  }

  /** Returns each device's count of its neighbours. */
  char[] neighbours(int step) {
    return neighbours[step];
  }

  private void play(int step, Cadence[] cadences, long[] changes, Fading fading) {
    long nowMs = (step + 1L) * Pacing.TICK_MS;
    long heard = 0;
    for (int device = 0; device < cadences.length; device++) {
      heard += changes[device];
      cadences[device].heardDigests(fading.thinCount((int) heard));
      if (cadences[device].digestDue(nowMs)) {
        digests.add(step, device);
      }
      if (cadences[device].wakes(nowMs)) {
        Bits.add(awake[step], device);
      }
    }
  }
}
