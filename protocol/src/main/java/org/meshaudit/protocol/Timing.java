package org.meshaudit.protocol;

import java.time.Duration;

/**
 * The paper's three intervals. All devices of one mesh use the same.
 *
 * @param sendRate the time between a device's turns ({@code send_rate})
 * @param digestInterval the time between its digests ({@code DS_share})
 * @param keep how long it holds a message for others ({@code time_to_keep})
 */
public record Timing(Duration sendRate, Duration digestInterval, Duration keep) {
  private static final Duration SHORTEST = Duration.ofMillis(1);
  private static final Duration LONGEST = Duration.ofDays(365);

  /** A turn every 30 s, a digest every 10 s, messages kept for 5 minutes. */
  public static final Timing DEFAULT =
      new Timing(Duration.ofSeconds(30), Duration.ofSeconds(10), Duration.ofMinutes(5));

  /** Throws {@link IllegalArgumentException} unless each interval is from 1 ms to 365 days. */
  public Timing {
    check("sendRate", sendRate);
    check("digestInterval", digestInterval);
    check("keep", keep);
  }

  private static void check(String name, Duration interval) {
    if (interval.compareTo(SHORTEST) < 0 || interval.compareTo(LONGEST) > 0) {
      throw new IllegalArgumentException(name + " must be from 1 ms to 365 days, not " + interval);
    }
  }
}
