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
  /** The host set the data, and the capture lacks the command that set the parameters. */
  UNKNOWN_PARAMETERS;

  private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

  @Override
  public String toString() {
    return label;
  }

  /** Returns whether this invites an answer, or tells one device from another. */
  public boolean marksDevice() {
    return switch (this) {
      case LEGACY, CHAINED, PUBLIC_ADDRESS, UNKNOWN_PARAMETERS -> false;
      default -> true;
    };
  }

  /** Adds this trait to {@code traits} if {@code present}. */
  void addIf(boolean present, Set<Trait> traits) {
    if (present) {
      traits.add(this);
    }
  }
}
