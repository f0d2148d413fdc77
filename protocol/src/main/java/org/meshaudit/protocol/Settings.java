package org.meshaudit.protocol;

import java.time.Duration;

/**
 * How a device behaves. All devices of one mesh use the same link and timing.
 *
 * @param hopLimit the most introductions that may lie between us and a contact; 0 refuses them all
 * @param lifetime the age past which a message is refused. Gatherings must lie further apart than
 *     this, or a recording of one can be delivered at the next.
 */
public record Settings(Link link, Timing timing, int hopLimit, Duration lifetime) {
  /** BLE, the default timing, two hops and one hour. */
  public static final Settings DEFAULT =
      new Settings(Link.BLE, Timing.DEFAULT, 2, Duration.ofHours(1));

  /** Throws {@link IllegalArgumentException} for a value that is out of range. */
  public Settings {
    if (hopLimit < 0 || hopLimit > 255) {
      throw new IllegalArgumentException("hopLimit must be from 0 to 255, not " + hopLimit);
    }
    if (lifetime.compareTo(Duration.ofSeconds(1)) < 0
        || lifetime.compareTo(Duration.ofDays(365)) > 0) {
      throw new IllegalArgumentException("lifetime must be from 1 s to 365 days, not " + lifetime);
    }
  }

  public Settings withLink(Link other) {
    return new Settings(other, timing, hopLimit, lifetime);
  }

  public Settings withTiming(Timing other) {
    return new Settings(link, other, hopLimit, lifetime);
  }

  public Settings withHopLimit(int other) {
    return new Settings(link, timing, other, lifetime);
  }

  public Settings withLifetime(Duration other) {
    return new Settings(link, timing, hopLimit, other);
  }
}
