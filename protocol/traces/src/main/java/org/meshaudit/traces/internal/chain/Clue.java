package org.meshaudit.traces.internal.chain;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.RecordStamp;

/**
 * One thing by which a passer-by could follow a device.
 *
 * @param trails the addresses that it joins, in time order
 * @param bytes in hex, with "??" for a byte between them that changes. For a counter, its values on
 *     the two sides of the first change of address
 * @param chance a bound on the chance that it joins two devices, if unrelated bytes are uniform
 * @param doubt why it may not be a fault; empty if it is one
 * @param frames the records that show it
 */
public record Clue(
    Kind kind,
    List<Trail> trails,
    String field,
    int offset,
    String bytes,
    double chance,
    String doubt,
    List<RecordStamp> frames) {
  private static final int SHOWN_DIGITS = 64;

  /** What stays the same, or can be foreseen. */
  public enum Kind {
    IDENTIFIER,
    /** An identifier that the device replaces, but not when it replaces its address. */
    ROLLING_IDENTIFIER,
    NAME,
    COUNTER,
    ADDRESS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  boolean isSure() {
    return doubt.isEmpty();
  }

  /**
   * Returns words that follow "by". A name too is given in hex, so nothing here is the capture's
   * text.
   */
  public String describe() {
    String shown = bytes.length() > SHOWN_DIGITS ? bytes.substring(0, SHOWN_DIGITS) + "..." : bytes;
    String place = " at offset " + offset + " of " + field;
    return switch (kind) {
      case IDENTIFIER -> "the constant " + shown + place;
      case ROLLING_IDENTIFIER -> shown + place + ", an identifier that outlives its address";
      case NAME -> "the name " + shown;
      case COUNTER ->
          "a counter"
              + place
              + ", which goes on from "
              + bytes.substring(0, 2)
              + " to "
              + bytes.substring(2);
      case ADDRESS -> "its " + trails.get(0).kind() + " address";
    };
  }

  static String hex(Bytes value, BitSet offsets) {
    return IntStream.range(offsets.nextSetBit(0), offsets.length())
        .mapToObj(at -> offsets.get(at) ? value.slice(at, at + 1).hex() : "??")
        .collect(Collectors.joining());
  }
}
