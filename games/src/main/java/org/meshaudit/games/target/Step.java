package org.meshaudit.games.target;

import java.util.List;
import org.meshaudit.protocol.Bytes;

/**
 * What a device did in one round. Only the challenger learns {@code sent} and {@code delivered}.
 *
 * @param broadcast the frames that it put on the air
 * @param sent the queued messages that left, without cover messages
 * @param delivered the messages that it accepted
 */
public record Step(List<Bytes> broadcast, List<Mail> sent, List<Mail> delivered) {
  public Step {
    broadcast = List.copyOf(broadcast);
    sent = List.copyOf(sent);
    delivered = List.copyOf(delivered);
  }
}
