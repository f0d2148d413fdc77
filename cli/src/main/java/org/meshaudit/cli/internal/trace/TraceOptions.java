package org.meshaudit.cli.internal.trace;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.traces.internal.check.AdTypeSelector;
import org.meshaudit.traces.internal.check.ServiceUuid;
import org.meshaudit.traces.internal.check.TraceRule;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The settings of a mesh, which {@code trace record} and {@code trace check} share. */
final class TraceOptions {
  static final String FORMATS =
      "btsnoop, pcap, pcapng, PacketLogger, hcidump or an Android bug report; plain, gzip, zstd, lz4, zip or tar. - is standard input.";

  @Option(
      names = "--service-uuid",
      paramLabel = "UUID",
      converter = ToService.class,
      description = "The service UUID in hex (default: 0xFF01).")
  @Nullable ServiceUuid service;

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

  private static <T> T parsed(String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage() + ", and not '" + text + "'");
    }
  }

  static final class ToService implements ITypeConverter<ServiceUuid> {
    @Override
    public ServiceUuid convert(String text) {
      return parsed(text, ServiceUuid::parse);
    }
  }

  static final class ToManufacturer implements ITypeConverter<AdTypeSelector> {
    @Override
    public AdTypeSelector convert(String text) {
      return parsed(text, AdTypeSelector::manufacturer);
    }
  }

  static final class ToAdType implements ITypeConverter<AdTypeSelector> {
    @Override
    public AdTypeSelector convert(String text) {
      return parsed(text, AdTypeSelector::type);
    }
  }

  static final class ToRule implements ITypeConverter<TraceRule> {
    @Override
    public TraceRule convert(String text) {
      Map<String, TraceRule> rules = new LinkedHashMap<>();
      Stream.of(TraceRule.values()).forEach(one -> rules.put(one.id().replace("trace/", ""), one));
      TraceRule rule = rules.get(text.replaceFirst("^trace/", ""));
      if (rule == null) {
        throw new TypeConversionException(
            "the rules are " + String.join(", ", rules.keySet()) + ", and not '" + text + "'");
      }
      return rule;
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
