package org.meshaudit.games.target;

import java.util.List;
import org.meshaudit.protocol.Bytes;

/**
 * What a device did in one round. Only the challenger learns {@code sent} and {@code delivered}.
 *
 * @param broadcast the frames that it put on the air
 * @param sent the queued messages that left, without cover messages
 * @param delivered the messages that it accepted
 * @param unverified those that it showed with a warning, which is no acceptance
 */
public record Step(
    List<Bytes> broadcast, List<Mail> sent, List<Mail> delivered, List<Mail> unverified) {
  public Step {
    broadcast = List.copyOf(broadcast);
    sent = List.copyOf(sent);
    delivered = List.copyOf(delivered);
    unverified = List.copyOf(unverified);
  }

  /** For a device that shows only what it accepts. */
  public Step(List<Bytes> broadcast, List<Mail> sent, List<Mail> delivered) {
    this(broadcast, sent, delivered, List.of());
  }
}
