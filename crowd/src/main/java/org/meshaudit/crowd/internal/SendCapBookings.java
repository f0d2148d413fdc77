package org.meshaudit.crowd.internal;

import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.relay.Paging;

/**
 * The send cap, for frames that are not sent in order of time: each books the first step that has
 * room. That puts older messages first, where a phone's {@link SendQueue} is first come, first
 * served, and so flatters a crowd that is past its capacity.
 */
final class SendCapBookings {
  /** The last two arrays have a row of devices for each kind of page. */
  private final class BookedStep {
    final byte[] frames = new byte[devices];
    final byte[] roomOnPage = new byte[2 * devices];
    final byte[] pageWaits = new byte[2 * devices];
  }

  private final Link link;
  private final double perStep;
  private final int devices;
  private final @Nullable BookedStep[] steps;

  SendCapBookings(CrowdScenario scenario) {
    link = scenario.radio().link();
    perStep = scenario.radio().sendCap() / CrowdScenario.STEPS_PER_SECOND;
    devices = scenario.devices();
    steps = new BookedStep[scenario.steps()];
  }

  /** Returns the step in which a frame leaves, or {@link SendQueue#NEVER}. */
  int frame(int device, int from) {
    for (int step = from; step <= from + Radio.QUEUE_STEPS && step < steps.length; step++) {
      // Offset by the device, so that the steps without room differ from one to the next.
      long room = (long) ((step + device + 1) * perStep) - (long) ((step + device) * perStep);
      byte[] frames = at(step).frames;
      if (frames[device] < room) {
        frames[device]++;
        return step;
      }
    }
    return SendQueue.NEVER;
  }

  /** Likewise for an entry, which rides on the step's last page of its kind if that has room. */
  int entry(Paging paging, int device, int step) {
    BookedStep booked = at(step);
    int cell = paging == Paging.DIGEST ? device : devices + device;
    if (booked.roomOnPage[cell] == 0) {
      int leaves = frame(device, step);
      if (leaves == SendQueue.NEVER) {
        return leaves;
      }
      booked.roomOnPage[cell] = (byte) paging.perPage(link);
      booked.pageWaits[cell] = (byte) (leaves - step);
    }
    booked.roomOnPage[cell]--;
    return step + booked.pageWaits[cell];
  }

  void release(int step) {
    steps[step] = null;
  }

  private BookedStep at(int step) {
    BookedStep booked = steps[step];
    if (booked == null) {
      booked = new BookedStep();
      steps[step] = booked;
    }
    return booked;
  }
}
