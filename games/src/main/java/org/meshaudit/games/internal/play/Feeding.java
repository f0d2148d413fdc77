package org.meshaudit.games.internal.play;

import java.util.Collection;
import java.util.List;

/**
 * When the challenger handed each message to its device. It holds messages back while the device's
 * queue is full, and learns from {@code sent} when one has left. Among equal texts it can take a
 * retry for that, and so feed a device sooner in one world than in the other.
 */
public record Feeding(List<Integer> rounds, boolean hasRetried, boolean mayHaveMistakenRetry) {
  public static final Feeding NONE = new Feeding(List.of(), false, false);

  static Feeding of(Collection<RunningDevice> devices) {
    return new Feeding(
        devices.stream()
            .flatMap(device -> device.all.stream())
            .map(each -> each.fedInRound)
            .toList(),
        devices.stream().anyMatch(device -> device.hasRetried),
        devices.stream().anyMatch(device -> device.mayHaveMistakenRetry));
  }

  /** Returns whether the challenger's own mistake may be what tells this trial from its twin. */
  boolean mayHaveParted(Feeding twin) {
    return (hasRetried || twin.hasRetried)
        && (mayHaveMistakenRetry || twin.mayHaveMistakenRetry)
        && rounds.size() == twin.rounds.size()
        && !rounds.equals(twin.rounds);
  }
}
