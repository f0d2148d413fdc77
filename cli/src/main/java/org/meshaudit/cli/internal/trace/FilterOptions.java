package org.meshaudit.cli.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.CaptureFilter;
import picocli.CommandLine.Option;

/** The options that pick a part of a capture. */
final class FilterOptions {
  @Option(
      names = "--address",
      paramLabel = "ADDRESS",
      split = ",",
      description = "Keep only these addresses, whole or by their first bytes, such as 4a:1f.")
  private List<String> addresses = new ArrayList<>();

  @Option(
      names = "--data-prefix",
      paramLabel = "HEX",
      description =
          "Keep only data that starts with these bytes, or has a structure whose value does, with or without its UUID or company id.")
  private String prefix = "";

  @Option(
      names = "--min-rssi",
      paramLabel = "DBM",
      description = "Leave out what was heard weaker than this, such as -70.")
  private @Nullable Integer weakest;

  CaptureFilter value() {
    for (String address : addresses) {
      require(
          address.matches("\\p{XDigit}{2}(:\\p{XDigit}{2}){0,5}"),
          "--address takes 1 to 6 bytes in hex with colons, such as 4a:1f, and not '"
              + address
              + "'.");
    }
    String digits = prefix.replaceFirst("^0[xX]", "");
    require(
        digits.matches("\\p{XDigit}*") && digits.length() % 2 == 0,
        "--data-prefix takes whole bytes in hex, such as 1005, and not '" + prefix + "'.");
    require(
        weakest == null || (weakest >= -127 && weakest <= 20),
        "--min-rssi must be from -127 to 20, such as -70.");
    return new CaptureFilter(
        addresses.stream().map(address -> address.toLowerCase(Locale.ROOT)).toList(),
        Bytes.fromHex(digits.toLowerCase(Locale.ROOT)),
        Objects.requireNonNullElse(weakest, CaptureFilter.ALL.weakestDbm()));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BadInputException(otherwise);
    }
  }
}
