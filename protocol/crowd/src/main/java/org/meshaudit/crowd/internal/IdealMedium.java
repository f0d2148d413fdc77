package org.meshaudit.crowd.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The paper's air: all in range get a frame in the step in which it leaves. */
final class IdealMedium implements Medium {
  private final SendQueue queue;
  private final FrameLoss frameLoss;
  private final Map<Integer, List<AirFrame>> departures = new HashMap<>();

  IdealMedium(CrowdScenario scenario, FrameLoss frameLoss) {
    this.frameLoss = frameLoss;
    queue = new SendQueue(scenario);
  }

  @Override
  public void queue(int step, AirFrame frame) {
    int leaves = queue.join(frame.sender(), step, 1);
    if (leaves != SendQueue.NEVER) {
      departures.computeIfAbsent(leaves, later -> new ArrayList<>()).add(frame);
    }
  }

  @Override
  public void play(int step, Topology topology, Observer observer) {
    for (AirFrame frame : departures.getOrDefault(step, List.of())) {
      observer.sent(frame);
      topology.forEachHearer(
          frame.sender(),
          hearer -> {
            if (frameLoss.survives()) {
              observer.received(hearer, frame);
            }
          });
    }
    departures.remove(step);
  }
}
