package org.meshaudit.crowd.internal;

import org.jspecify.annotations.Nullable;

/**
 * The send cap for simple broadcasting, whose frames are not sent in order of time: each books the
 * first step that has room. That puts older messages first, where a phone's {@link SendQueue} is
 * first come, first served, and so flatters a crowd that is past its capacity.
 */
final class SendCapBookings {
  private final double perStep;
  private final int devices;

  /** The frames of each device, by step. */
  private final byte[] @Nullable [] steps;

  SendCapBookings(CrowdScenario scenario) {
    perStep = scenario.radio().sendCap() / CrowdScenario.STEPS_PER_SECOND;
    devices = scenario.devices();
    steps = new byte[scenario.steps()][];
  }

  /** Returns the step in which a frame leaves, or {@link SendQueue#NEVER}. */
  int frame(int device, int from) {
    for (int step = from; step <= from + Radio.QUEUE_STEPS && step < steps.length; step++) {
      // Offset by the device, so that the steps without room differ from one to the next.
      long room = (long) ((step + device + 1) * perStep) - (long) ((step + device) * perStep);
      byte[] frames = at(step);
      if (frames[device] < room) {
        frames[device]++;
        return step;
      }
    }
    return SendQueue.NEVER;
  }

  void release(int step) {
    steps[step] = null;
  }

  private byte[] at(int step) {
    byte[] booked = steps[step];
    if (booked == null) {
      booked = new byte[devices];
      steps[step] = booked;
    }
    return booked;
  }
}
