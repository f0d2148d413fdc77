package org.meshaudit.games.internal.device;

import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.Streams;

/** What one device is built from. Its coins are its own. */
public record DeviceParts(Parts parts, Identity identity, Timing timing, long nowMs, Coins coins) {
  public Streams streams() {
    return new Streams(coins.fork("cipher"), coins.fork("schedule"), coins.fork("relay"));
  }

  /** Builds the device as the protocol does. */
  public Node assemble() {
    return parts.join(identity, timing, nowMs, streams());
  }
}
