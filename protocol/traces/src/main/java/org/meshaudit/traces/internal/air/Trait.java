package org.meshaudit.traces.internal.air;

import java.util.Locale;
import java.util.Set;

/** What the radio layer says about an advertisement, beside its data. */
public enum Trait {
  CONNECTABLE,
  SCANNABLE,
  DIRECTED,
  SCAN_RESPONSE,
  /** A PDU of Bluetooth 4, with at most 31 bytes of data. */
  LEGACY,
  /** The extended header gives the transmit power. */
  TX_POWER,
  /** The extended header points to periodic advertising. */
  PERIODIC,
  /** The extended header carries data that the controller added (ACAD). */
  CONTROLLER_DATA,
  /** The data took several PDUs. Only a sniffer sees this. */
  CHAINED,
  PUBLIC_ADDRESS,
  /**
   * The capture does not say how the data was advertised: a command is missing, or it comes from a
   * vendor event.
   */
  UNKNOWN_PARAMETERS,
  /** The controller resolved the address on the air, and reported the identity behind it. */
  RESOLVED_IDENTITY,
  /** No advertisement, but a request that the address sent for another's scan response. */
  SCAN_REQUEST,
  /** No advertisement, but a request that the address sent to connect. */
  CONNECT_REQUEST;

  private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

  @Override
  public String toString() {
    return label;
  }

  /** Returns whether this invites an answer, or tells one device from another. */
  public boolean marksDevice() {
    return switch (this) {
      case LEGACY, CHAINED, PUBLIC_ADDRESS, UNKNOWN_PARAMETERS, RESOLVED_IDENTITY -> false;
      default -> true;
    };
  }

  /** Adds what an HCI address type says (Core Specification, volume 4, part E, 7.7.65.2). */
  static void addAddressType(int type, Set<Trait> traits) {
    PUBLIC_ADDRESS.addIf(type == 0, traits);
    RESOLVED_IDENTITY.addIf(type == 2 || type == 3, traits);
  }

  /** Adds this trait to {@code traits} if {@code present}. */
  void addIf(boolean present, Set<Trait> traits) {
    if (present) {
      traits.add(this);
    }
  }
}
