package org.meshaudit.traces.internal.air;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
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
        case 0x20, 0x21 ->
            value.length() < idBytes() ? "service data" : "service data " + uuidAt(0, idBytes());
        case 0xff ->
            value.length() < 2
                ? "manufacturer data"
                : "manufacturer data 0x%04X".formatted(BluetoothFields.u16(value, 0));
        default -> "a structure of type 0x%02X".formatted(type);
      };
    }

    public boolean isName() {
      return type == 0x08 || type == 0x09;
    }

    /** Returns the value after the UUID or company id that it starts with, if it has one. */
    public Bytes content() {
      return value.slice(Math.min(idBytes(), value.length()));
    }

    /**
     * Returns the option of {@code trace check} that picks this, or one for each UUID of a list.
     */
    public List<String> selectors() {
      if (type >= 0x02 && type <= 0x07) {
        int width = type < 0x04 ? 2 : type < 0x06 ? 4 : 16;
        return IntStream.range(0, value.length() / width)
            .mapToObj(i -> "--service-uuid " + uuidAt(i * width, width))
            .toList();
      }
      return idBytes() == 0 || value.length() < idBytes()
          ? List.of()
          : List.of((type == 0xff ? "--manufacturer " : "--service-uuid ") + uuidAt(0, idBytes()));
    }

    private int idBytes() {
      return switch (type) {
        case 0x16, 0xff -> 2;
        case 0x20 -> 4;
        case 0x21 -> 16;
        default -> 0;
      };
    }

    private String uuidAt(int at, int width) {
      StringBuilder hex = new StringBuilder();
      for (int i = width - 1; i >= 0; i--) {
        hex.append(HexFormat.of().withUpperCase().toHexDigits((byte) value.get(at + i)));
      }
      return width < 16
          ? "0x" + hex
          : hex.insert(20, '-').insert(16, '-').insert(12, '-').insert(8, '-').toString();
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
