package org.meshaudit.traces.internal.check;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.traces.internal.air.AdStructures;

/**
 * The service whose advertisements are checked.
 *
 * @param uuid 2, 4 or 16 bytes, lowest first as on the air
 */
public record ServiceUuid(Bytes uuid) implements TrafficSelector {
  private static final Pattern TEXT =
      Pattern.compile("(?:0x)?(\\p{XDigit}{4}|\\p{XDigit}{8}|\\p{XDigit}{32})");
  private static final Pattern ON_BASE =
      Pattern.compile("0000(\\p{XDigit}{4})00001000800000805f9b34fb");

  public static ServiceUuid of(ServiceData data) {
    return new ServiceUuid(Bytes.of((byte) data.uuid(), (byte) (data.uuid() >> 8)));
  }

  /** Reads hex with or without "0x" and dashes, or throws {@link IllegalArgumentException}. */
  public static ServiceUuid parse(String text) {
    Matcher hex = TEXT.matcher(text.strip().toLowerCase(Locale.ROOT).replace("-", ""));
    if (!hex.matches()) {
      throw new IllegalArgumentException(
          "a service UUID has 4, 8 or 32 hex digits, such as 0xFF01");
    }
    Matcher shortened = ON_BASE.matcher(hex.group(1));
    return new ServiceUuid(
        reversed(Bytes.fromHex((shortened.matches() ? shortened : hex).group(1))));
  }

  /** Throws {@link IllegalArgumentException} unless the UUID has 16 bits. */
  public ServiceData toServiceData() {
    if (uuid.length() != 2) {
      throw new IllegalArgumentException("frames leave room for a 16-bit service UUID only");
    }
    return new ServiceData(uuid.get(0) | uuid.get(1) << 8);
  }

  @Override
  public @Nullable Bytes payloadOf(AdStructures.Structure structure) {
    int type = uuid.length() == 2 ? 0x16 : uuid.length() == 4 ? 0x20 : 0x21;
    return structure.type() == type && standsAt(structure.value(), 0)
        ? structure.value().slice(uuid.length())
        : null;
  }

  @Override
  public boolean isListedAloneIn(AdStructures.Structure structure) {
    return structure.value().length() == uuid.length() && isListedIn(structure);
  }

  @Override
  public String describe() {
    return "service " + this;
  }

  @Override
  public boolean isListedIn(AdStructures.Structure structure) {
    int partialList = uuid.length() == 2 ? 0x02 : uuid.length() == 4 ? 0x04 : 0x06;
    if ((structure.type() & ~1) != partialList) {
      return false;
    }
    return IntStream.range(0, structure.value().length() / uuid.length())
        .anyMatch(i -> standsAt(structure.value(), i * uuid.length()));
  }

  @Override
  public String toString() {
    return "0x" + reversed(uuid).hex().toUpperCase(Locale.ROOT);
  }

  private boolean standsAt(Bytes value, int at) {
    return at + uuid.length() <= value.length() && value.slice(at, at + uuid.length()).equals(uuid);
  }

  private static Bytes reversed(Bytes bytes) {
    byte[] reversed = new byte[bytes.length()];
    for (int i = 0; i < reversed.length; i++) {
      reversed[i] = (byte) bytes.get(reversed.length - 1 - i);
    }
    return Bytes.of(reversed);
  }
}
