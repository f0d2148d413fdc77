package org.meshaudit.traces.internal.air;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * Advertising data split into its {@code length | type | value} structures.
 *
 * @param fault what is wrong with the data, if anything. Zeros after the last structure are legal
 */
public record AdStructures(List<Structure> all, @Nullable String fault) {
  /** One structure. It is not {@code whole} if its length runs past the data. */
  public record Structure(int type, Bytes value, boolean whole) {
    /** Says what this is, without quoting any text from it. */
    public String describe() {
      return switch (type) {
        case 0x01 -> "flags";
        case 0x02, 0x03, 0x04, 0x05, 0x06, 0x07 -> "a list of service UUIDs";
        case 0x08, 0x09 -> "a name";
        case 0x0a -> "TX power";
        case 0x16 ->
            value.length() < 2
                ? "service data"
                : "service data 0x%04X".formatted(BluetoothFields.u16(value, 0));
        case 0x19 -> "an appearance";
        case 0x20, 0x21 -> "service data with a long UUID";
        case 0xff ->
            value.length() < 2
                ? "manufacturer data"
                : "manufacturer data 0x%04X".formatted(BluetoothFields.u16(value, 0));
        default -> "a structure of type 0x%02X".formatted(type);
      };
    }
  }

  public static AdStructures of(Bytes data) {
    List<Structure> all = new ArrayList<>();
    for (int at = 0; at + 1 < data.length() && data.get(at) > 0; at += 1 + data.get(at)) {
      int end = at + 1 + data.get(at);
      all.add(
          new Structure(
              data.get(at + 1),
              data.slice(at + 2, Math.min(end, data.length())),
              end <= data.length()));
    }
    return new AdStructures(all, faultOf(data));
  }

  /** Finds the fault without copying anything. */
  static @Nullable String faultOf(Bytes data) {
    int at = 0;
    while (at < data.length() && data.get(at) > 0) {
      at += 1 + data.get(at);
    }
    if (at > data.length()) {
      return "a structure runs past the end of the data";
    }
    for (; at < data.length(); at++) {
      if (data.get(at) != 0) {
        return "bytes other than zero follow the last structure";
      }
    }
    return null;
  }
}
