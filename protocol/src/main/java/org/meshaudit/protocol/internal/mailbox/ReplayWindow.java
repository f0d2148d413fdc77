package org.meshaudit.protocol.internal.mailbox;

import java.util.TreeSet;

/**
 * Admits a stamp at most once, for ever, in bounded memory and without a clock of its own. The
 * price is that a message is lost once more than {@link #SIZE} later ones from its sender have
 * overtaken it.
 */
public final class ReplayWindow implements ReplayGuard {
  public static final int SIZE = 256;

  private final TreeSet<Long> recent = new TreeSet<>();
  private long floorMs = Long.MIN_VALUE;

  @Override
  public boolean admit(long stampMs) {
    if (stampMs <= floorMs || !recent.add(stampMs)) {
      return false;
    }
    if (recent.size() > SIZE) {
      floorMs = recent.first();
      recent.remove(floorMs);
    }
    return true;
  }
}
