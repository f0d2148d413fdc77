package org.meshaudit.cli.internal.trace;

import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.traces.internal.check.Service;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The settings of a mesh, which {@code trace record} and {@code trace check} share. */
final class TraceOptions {
  @Option(
      names = "--service-uuid",
      paramLabel = "UUID",
      converter = ToService.class,
      description = "The service UUID in hex (default: 0xFF01).")
  @Nullable Service service;

  @Option(
      names = "--link",
      paramLabel = "LINK",
      converter = ToLink.class,
      description = "ble or ble-compact (default: record ble, and check the one that is seen).")
  @Nullable Link link;

  @Option(
      names = "--send-rate",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "The time between a device's turns (default: 30).")
  @Nullable Duration sendRate;

  @Option(
      names = "--digest-interval",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "The time between its digests (default: 10).")
  Duration digestInterval = Timing.DEFAULT.digestInterval();

  @Option(
      names = "--keep",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "How long it holds a message for others (default: 300).")
  Duration keep = Timing.DEFAULT.keep();

  /** Turns a refusal of the settings into bad input. */
  static <T> T checked(Supplier<T> settings) {
    try {
      return settings.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException("Bad settings: " + e.getMessage() + ".", e);
    }
  }

  private static Duration duration(String text, int unitSeconds) {
    if (!text.matches("\\d{1,9}(\\.\\d+)?|\\.\\d+")) {
      throw new TypeConversionException("'" + text + "' is not a number such as 30 or 0.5");
    }
    return Duration.ofMillis(Math.round(Double.parseDouble(text) * unitSeconds * 1000));
  }

  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      return duration(text, 1);
    }
  }

  static final class Minutes implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      return duration(text, 60);
    }
  }

  static final class ToService implements ITypeConverter<Service> {
    @Override
    public Service convert(String text) {
      try {
        return Service.parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage() + ", and not '" + text + "'");
      }
    }
  }

  static final class ToLink implements ITypeConverter<Link> {
    @Override
    public Link convert(String text) {
      return Stream.of(Link.BLE, Link.BLE_COMPACT)
          .filter(link -> link.toString().equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "advertisements carry ble or ble-compact, and not '" + text + "'"));
    }
  }
}
