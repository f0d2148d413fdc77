package org.meshaudit.protocol.internal.mailbox;

import java.time.Duration;
import org.meshaudit.protocol.Settings;

/** The part of the {@link Settings} that decides what a mailbox accepts. */
public record Policy(int hopLimit, Duration lifetime) {
  public static final Policy DEFAULT = of(Settings.DEFAULT);

  public static Policy of(Settings settings) {
    return new Policy(settings.hopLimit(), settings.lifetime());
  }
}
