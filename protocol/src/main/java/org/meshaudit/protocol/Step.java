package org.meshaudit.protocol;

import java.util.List;

/**
 * What a device did in one step.
 *
 * @param broadcast the frames to put on the air; on BLE, wrap each with {@link ServiceData}
 * @param events what arrived for this user; nothing on the air may depend on it
 */
public record Step(List<Bytes> broadcast, List<Event> events) {
  public Step {
    broadcast = List.copyOf(broadcast);
    events = List.copyOf(events);
  }
}
