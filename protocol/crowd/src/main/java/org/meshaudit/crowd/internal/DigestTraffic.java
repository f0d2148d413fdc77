package org.meshaudit.crowd.internal;

import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.relay.MessageStore;
import org.meshaudit.protocol.internal.relay.Pacing;
import org.meshaudit.protocol.internal.relay.Paging;

/** The periodic digests of hardened devices: what they cost, and which of them list a message. */
final class DigestTraffic {
  /** Stands for a share of 1: no exponential draw gets this far. */
  private static final double CERTAIN = 50;

  private final IntsByStep senders;
  private final IntsByStep hazards;
  private final double[] stepHazards;
  private final int[] heldByStep;
  private final RandomGenerator random;
  private double untilListed;

  /**
   * Plans digests for devices that hold {@code reach} of the messages, {@code lagSteps} late.
   *
   * @param sizes receives how many messages each digest in {@link WakeSchedule#digests} lists
   */
  DigestTraffic(
      SimulatedCrowd simulation,
      WakeSchedule wakeSchedule,
      double reach,
      double lagSteps,
      RandomGenerator random,
      IntsByStep sizes) {
    this.random = random;
    CrowdScenario scenario = simulation.scenario();
    int perPage = Paging.DIGEST.perPage(scenario.radio().link());
    senders = new IntsByStep(scenario.steps());
    hazards = new IntsByStep(scenario.steps());
    stepHazards = new double[scenario.steps()];
    heldByStep = new int[scenario.steps()];
    for (int step = 0; step < scenario.steps(); step++) {
      double kept = Math.min(RelaySettings.KEEP_STEPS, Math.max(0, step - lagSteps));
      int held = (int) Math.min(MessageStore.MAX_HELD, kept * scenario.messagesPerStep() * reach);
      heldByStep[step] = held;
      for (int i = 0; i < wakeSchedule.digests.size(step); i++) {
        int device = wakeSchedule.digests.get(step, i);
        int listed =
            Pacing.listed(
                wakeSchedule.neighbours(step)[device],
                held,
                perPage,
                RandomSource.of(random::nextLong, random::nextInt));
        sizes.add(step, listed);
        if (listed > 0) {
          float hazard = (float) Math.min(CERTAIN, -Math.log1p(-(double) listed / held));
          senders.add(step, device);
          hazards.add(step, Float.floatToRawIntBits(hazard));
          stepHazards[step] += hazard;
        }
      }
    }
    untilListed = random.nextExponential();
  }

  /** Returns about how many messages a device holds. */
  int held(int step) {
    return heldByStep[step];
  }

  /**
   * Draws the devices whose digest in this step would list a given message if they held it.
   * Skipping an exponential amount of hazard equals a coin for each digest, and passes over most
   * steps whole.
   */
  void draw(int step, IntConsumer lister) {
    if (untilListed > stepHazards[step]) {
      untilListed -= stepHazards[step];
      return;
    }
    for (int i = 0; i < senders.size(step); i++) {
      untilListed -= Float.intBitsToFloat(hazards.get(step, i));
      if (untilListed <= 0) {
        untilListed = random.nextExponential();
        lister.accept(senders.get(step, i));
      }
    }
  }
}
