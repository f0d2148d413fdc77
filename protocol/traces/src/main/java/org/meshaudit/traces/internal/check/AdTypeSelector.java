package org.meshaudit.traces.internal.check;

import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.AdStructures;

/**
 * Picks another app's advertisements by the type of a structure.
 *
 * @param prefix what its value starts with, such as a company id
 */
public record AdTypeSelector(int type, Bytes prefix) implements TrafficSelector {
  private static final int MANUFACTURER_DATA = 0xff;

  /** Reads a company id in hex, or throws {@link IllegalArgumentException}. */
  public static AdTypeSelector manufacturer(String text) {
    int company = hex(text, 4, "a company id has up to 4 hex digits, such as 0x004C");
    return new AdTypeSelector(MANUFACTURER_DATA, Bytes.of((byte) company, (byte) (company >> 8)));
  }

  /** Reads an AD type in hex, or throws {@link IllegalArgumentException}. */
  public static AdTypeSelector type(String text) {
    return new AdTypeSelector(
        hex(text, 2, "an AD type has up to 2 hex digits, such as 0x2A"), Bytes.EMPTY);
  }

  @Override
  public @Nullable Bytes payloadOf(AdStructures.Structure structure) {
    Bytes value = structure.value();
    boolean selected =
        structure.type() == type
            && value.length() >= prefix.length()
            && value.slice(0, prefix.length()).equals(prefix);
    return selected ? value.slice(prefix.length()) : null;
  }

  @Override
  public String describe() {
    return prefix.length() == 0
        ? "AD type 0x%02X".formatted(type)
        : new AdStructures.Structure(type, prefix, true).describe();
  }

  private static int hex(String text, int maxDigits, String otherwise) {
    String digits = text.strip().replaceFirst("^0[xX]", "");
    if (!digits.matches("\\p{XDigit}{1," + maxDigits + "}")) {
      throw new IllegalArgumentException(otherwise);
    }
    return Integer.parseInt(digits, 16);
  }
}
