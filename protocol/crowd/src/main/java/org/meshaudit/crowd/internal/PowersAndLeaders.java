package org.meshaudit.crowd.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.meshaudit.protocol.internal.relay.CliqueRelay;
import org.meshaudit.protocol.internal.relay.TransmitPower;

/** The transmit powers and the clique leaders on which a crowd settles where it stands. */
final class PowersAndLeaders {
  /** Three steps down from the highest level, and two more to correct an overshoot. */
  private static final int POWER_ROUNDS = 5;

  /** The devices that pass new messages on: all of them, unless there are cliques. */
  final long[] leaders;

  private final TransmitPower[] powers;
  private final double rangeFeet;

  PowersAndLeaders(CrowdScenario scenario, Positions at, RandomGenerator random) {
    int devices = scenario.devices();
    rangeFeet = scenario.radio().rangeFeet();
    powers = new TransmitPower[devices];
    Arrays.fill(powers, TransmitPower.HIGH);
    for (int round = 0; scenario.protocol().powerControl() && round < POWER_ROUNDS; round++) {
      reviewPowers(topology(at));
    }
    leaders = BitSets.empty(devices);
    if (scenario.protocol().cliques()) {
      elect(at, random);
    } else {
      Arrays.fill(leaders, -1L);
    }
  }

  Topology topology(Positions at) {
    return Topology.of(at, rangeFeet, device -> rangeFeet * powers[device].reach());
  }

  private void reviewPowers(Topology topology) {
    long[] changes = new long[powers.length + 1];
    for (int device = 0; device < powers.length; device++) {
      topology.spread(device, 1, changes);
    }
    long heard = 0;
    for (int device = 0; device < powers.length; device++) {
      heard += changes[device];
      powers[device] = powers[device].next((int) heard, TransmitPower.WANTED_NEIGHBOURS);
    }
  }

  /** In the random order of their turns, each device leads unless it has heard a claim. */
  private void elect(Positions at, RandomGenerator random) {
    double claimFeet = rangeFeet * CliqueRelay.CLAIM_POWER.reach();
    Topology claims = Topology.of(at, claimFeet, device -> claimFeet);
    List<Integer> turns = new ArrayList<>(IntStream.range(0, powers.length).boxed().toList());
    Collections.shuffle(turns, new Random(random.nextLong()));
    long[] members = BitSets.empty(powers.length);
    for (int device : turns) {
      if (!BitSets.has(members, device)) {
        BitSets.add(leaders, device);
        claims.forEachHearer(device, member -> BitSets.add(members, member));
      }
    }
  }
}
