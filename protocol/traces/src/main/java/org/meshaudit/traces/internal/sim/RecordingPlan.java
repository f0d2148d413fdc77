package org.meshaudit.traces.internal.sim;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.protocol.Timing;

/**
 * What to record. The same plan always gives the same bytes.
 *
 * @param rotation about how long a device keeps an address; zero for the whole recording
 * @param loss the chance that the sniffer or the logging phone misses an advertisement
 */
public record RecordingPlan(
    long seed,
    int devices,
    Duration length,
    Duration rotation,
    double loss,
    Link link,
    ServiceData service,
    Timing timing,
    Set<Fault> faults) {
  private static final int MAX_DEVICES = 64;
  private static final int MAX_BEATS = 100_000;
  private static final Duration MAX_LENGTH = Duration.ofDays(1);
  private static final Duration LONGEST_ROTATION = Duration.ofMinutes(15);

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  public RecordingPlan {
    require(devices >= 1 && devices <= MAX_DEVICES, "devices must be from 1 to " + MAX_DEVICES);
    require(
        length.toSeconds() >= 1 && length.compareTo(MAX_LENGTH) <= 0,
        "a recording lasts from 1 second to 1440 minutes");
    require(
        rotation.isZero() || rotation.toSeconds() >= 1, "an address is kept for at least 1 second");
    require(loss >= 0 && loss < 1, "loss must be at least 0 and below 1");
    require(
        link.frameBytes() <= Link.BLE.frameBytes(),
        link + " frames do not travel in advertisements");
    require(
        timing.sendRate().toMillis() >= 1000 && timing.digestInterval().toMillis() >= 1000,
        "the send rate and the digest interval must be at least 1 second");
    long shortest = Math.min(timing.sendRate().toMillis(), timing.digestInterval().toMillis());
    require(
        devices * length.toMillis() / shortest <= MAX_BEATS,
        "all devices together would send over "
            + MAX_BEATS
            + " digests or messages. Use fewer devices or minutes");
    faults = Set.copyOf(faults);
  }

  /** Sound devices with the default settings, heard without loss. */
  public static RecordingPlan of(long seed, int devices, Duration length) {
    return new RecordingPlan(
        seed,
        devices,
        length,
        defaultRotation(length),
        0,
        Link.BLE,
        ServiceData.DEFAULT,
        Timing.DEFAULT,
        Set.of());
  }

  /** Gives every recording a change of address, which the linkability rule needs. */
  public static Duration defaultRotation(Duration length) {
    Duration half = length.multipliedBy(55).dividedBy(100);
    return half.toSeconds() < 1 ? Duration.ZERO : Collections.min(List.of(half, LONGEST_ROTATION));
  }

  public RecordingPlan withLoss(double other) {
    return new RecordingPlan(seed, devices, length, rotation, other, link, service, timing, faults);
  }

  public RecordingPlan withLink(Link other) {
    return new RecordingPlan(seed, devices, length, rotation, loss, other, service, timing, faults);
  }

  public RecordingPlan withFault(Fault fault) {
    return new RecordingPlan(
        seed, devices, length, rotation, loss, link, service, timing, Set.of(fault));
  }

  boolean has(Fault fault) {
    return faults.contains(fault);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
