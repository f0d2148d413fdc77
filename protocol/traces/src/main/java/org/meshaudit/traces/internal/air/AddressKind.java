package org.meshaudit.traces.internal.air;

import java.util.Locale;

/** What an address says about how long it lasts (Core Specification, volume 6, part B, 1.3). */
public enum AddressKind {
  PRIVATE,
  /** Meant to last until the power goes, though some devices replace it as if it were private. */
  STATIC,
  PUBLIC,
  /** The capture does not hold the address that was on the air. */
  HIDDEN;

  public static AddressKind of(Advertisement advertisement) {
    String sender = advertisement.sender();
    if (advertisement.traits().contains(Trait.PUBLIC_ADDRESS)) {
      return PUBLIC;
    } else if (sender == null
        || sender.startsWith("host ")
        || advertisement.traits().contains(Trait.RESOLVED_IDENTITY)) {
      return HIDDEN;
    }
    // The two highest bits of a static address are set.
    return sender.charAt(0) >= 'c' ? STATIC : PRIVATE;
  }

  public boolean mayRotate() {
    return this == PRIVATE || this == STATIC;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
