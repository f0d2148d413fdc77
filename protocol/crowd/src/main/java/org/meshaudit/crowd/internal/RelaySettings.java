package org.meshaudit.crowd.internal;

import java.time.Duration;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.relay.Pacing;

/**
 * What every device runs. Messages are kept for 5 minutes.
 *
 * @param powerControl whether devices lower their power when they have many neighbours
 * @param cliques whether only the leaders of greedy cliques pass new messages on
 */
public record RelaySettings(
    Broadcast relay,
    double sendSeconds,
    double digestSeconds,
    boolean powerControl,
    boolean cliques) {
  static final int KEEP_STEPS = (int) (Timing.DEFAULT.keep().toMillis() / Pacing.TICK_MS);

  /** The authors' two relays, and the one that ships. */
  public enum Broadcast {
    SIMPLE,
    PAPER,
    HARDENED
  }

  public RelaySettings {
    requireSteps("send rate", sendSeconds);
    requireSteps("digest interval", digestSeconds);
  }

  /** Returns the relay with no extension. */
  public static RelaySettings plain(Broadcast relay, double sendSeconds, double digestSeconds) {
    return new RelaySettings(relay, sendSeconds, digestSeconds, false, false);
  }

  int sendSteps() {
    return (int) Math.round(sendSeconds * CrowdScenario.STEPS_PER_SECOND);
  }

  int digestSteps() {
    return (int) Math.round(digestSeconds * CrowdScenario.STEPS_PER_SECOND);
  }

  Timing timing() {
    Duration step = Duration.ofMillis(Pacing.TICK_MS);
    return new Timing(
        step.multipliedBy(sendSteps()), step.multipliedBy(digestSteps()), Timing.DEFAULT.keep());
  }

  private static void requireSteps(String name, double seconds) {
    SettingsException.requireBetween(name, seconds, 0.1, 3_600, " s");
    double steps = seconds * CrowdScenario.STEPS_PER_SECOND;
    if (Math.abs(steps - Math.rint(steps)) > 1e-6) {
      throw new SettingsException(
          name
              + " must be a multiple of the model's step of 0.1 s, not "
              + FigureFormat.exact(seconds));
    }
  }
}
