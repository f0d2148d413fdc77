package org.meshaudit.traces.internal.air;

import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/** The HCI commands that change what is advertised (Core Specification, volume 4, part E, 7.8). */
enum AdvertisingCommand {
  RESET("Reset"),
  LEGACY_ADDRESS("Set Random Address"),
  LEGACY_PARAMETERS("Set Advertising Parameters"),
  LEGACY_DATA("Set Advertising Data"),
  LEGACY_SCAN_RESPONSE("Set Scan Response Data"),
  LEGACY_ENABLE("Set Advertising Enable"),
  ADDRESS("Set Advertising Set Random Address"),
  PARAMETERS("Set Extended Advertising Parameters"),
  DATA("Set Extended Advertising Data"),
  SCAN_RESPONSE("Set Extended Scan Response Data"),
  ENABLE("Set Extended Advertising Enable"),
  REMOVE("Remove Advertising Set"),
  CLEAR("Clear Advertising Sets"),
  PERIODIC_DATA("Set Periodic Advertising Data"),
  PERIODIC_ENABLE("Set Periodic Advertising Enable");

  private final String title;

  AdvertisingCommand(String title) {
    this.title = title;
  }

  static @Nullable AdvertisingCommand of(int opcode) {
    return switch (opcode) {
      case 0x0c03 -> RESET;
      case 0x2005 -> LEGACY_ADDRESS;
      case 0x2006 -> LEGACY_PARAMETERS;
      case 0x2008 -> LEGACY_DATA;
      case 0x2009 -> LEGACY_SCAN_RESPONSE;
      case 0x200a -> LEGACY_ENABLE;
      case 0x2035 -> ADDRESS;
      case 0x2036, 0x207f -> PARAMETERS;
      case 0x2037 -> DATA;
      case 0x2038 -> SCAN_RESPONSE;
      case 0x2039 -> ENABLE;
      case 0x203c -> REMOVE;
      case 0x203d -> CLEAR;
      case 0x203f -> PERIODIC_DATA;
      case 0x2040 -> PERIODIC_ENABLE;
      default -> null;
    };
  }

  /** Returns whether this is for the one advertiser of Bluetooth 4, which has no handle. */
  boolean isLegacy() {
    return switch (this) {
      case LEGACY_ADDRESS, LEGACY_PARAMETERS, LEGACY_DATA, LEGACY_SCAN_RESPONSE, LEGACY_ENABLE ->
          true;
      default -> false;
    };
  }

  /** Returns whether this bears on the data that a host sets, or on its traits. */
  boolean shapesData() {
    return switch (this) {
      case RESET, LEGACY_ADDRESS, LEGACY_ENABLE, ADDRESS, ENABLE, CLEAR, PERIODIC_ENABLE -> false;
      default -> true;
    };
  }

  boolean setsScanResponse() {
    return this == SCAN_RESPONSE || this == LEGACY_SCAN_RESPONSE;
  }

  /** Returns the set that a command with this body is for, if it is for one. */
  int handleIn(Bytes body) {
    int at = this == PERIODIC_ENABLE ? 1 : 0;
    return isLegacy() ? Advertisement.NO_SET : at < body.length() ? body.get(at) : 0;
  }

  @Override
  public String toString() {
    return title;
  }
}
