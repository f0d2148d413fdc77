package org.meshaudit.traces.internal.check;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.protocol.Timing;
import org.meshaudit.traces.internal.air.CaptureFilter;

/**
 * What the auditor knows about the traffic.
 *
 * @param selector null for the default UUID, under which only frames of this protocol are checked.
 *     What is named may also be another app's
 * @param link null to take the link from the length of the message frames
 * @param sendRate null for the protocol's default, and for no schedule at all in another app
 * @param delay how late after its turn a message may reach the air
 * @param openMesh whether some devices were out of the sniffer's range
 * @param alpha the most that sound devices fail any rule by chance
 * @param filter the part of the captures to judge
 */
public record TraceSettings(
    @Nullable TrafficSelector selector,
    @Nullable Link link,
    @Nullable Duration sendRate,
    Duration digestInterval,
    Duration keep,
    Duration delay,
    boolean openMesh,
    double alpha,
    CaptureFilter filter) {
  public static final TraceSettings DEFAULT =
      new TraceSettings(
          null,
          null,
          null,
          Timing.DEFAULT.digestInterval(),
          Timing.DEFAULT.keep(),
          Duration.ofSeconds(1),
          false,
          0.001,
          CaptureFilter.ALL);

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  public TraceSettings {
    if (link == Link.WIFI_DIRECT) {
      throw new IllegalArgumentException(link + " frames do not travel in advertisements");
    }
    if (!(alpha >= 1e-12 && alpha <= 0.1)) {
      throw new IllegalArgumentException("alpha must be from 1e-12 to 0.1");
    }
    for (Duration interval :
        List.of(sendRate == null ? keep : sendRate, digestInterval, keep, delay)) {
      if (interval.toMillis() < 1 || interval.toDays() > 365) {
        throw new IllegalArgumentException("an interval must be from 1 ms to 365 days");
      }
    }
  }

  TrafficSelector selectorOrDefault() {
    return selector == null ? ServiceUuid.of(ServiceData.DEFAULT) : selector;
  }

  /** A filter hides devices just as distance does. */
  boolean hearsPart() {
    return openMesh || !filter.equals(CaptureFilter.ALL);
  }

  long periodMicros() {
    return micros(sendRate == null ? Timing.DEFAULT.sendRate() : sendRate);
  }

  /** Three rules can fail by chance, and share alpha equally: schedule, bias and linkability. */
  double alphaPerRule() {
    return alpha / 3;
  }

  static long micros(Duration duration) {
    return duration.toMillis() * 1000;
  }
}
