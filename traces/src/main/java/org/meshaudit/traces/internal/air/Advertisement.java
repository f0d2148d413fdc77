package org.meshaudit.traces.internal.air;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * One whole advertisement or scan response that has data.
 *
 * @param frame the number of the record that completes it, from 1
 * @param micros the time of that record since 1970
 * @param sender the address, or the name of the host's advertising set where the log gives no
 *     address; null for an anonymous advertiser
 */
public record Advertisement(
    long frame,
    long micros,
    Origin origin,
    @Nullable String sender,
    Set<Trait> traits,
    Bytes data) {
  /** The most advertising data that Bluetooth allows. */
  static final int MAX_BYTES = 1650;

  /** How the capture came to hold an advertisement. */
  public enum Origin {
    /** Taken off the air by a sniffer. */
    AIR,
    /** Reported to the host by its controller. */
    REPORT,
    /** Handed to the controller by the host, to be sent. */
    HOST
  }

  /** Returns the address in the packet itself, which a host command does not have. */
  public @Nullable String address() {
    return origin == Origin.HOST ? null : sender;
  }
}
