package org.meshaudit.protocol.internal.mailbox;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Admits a stamp at most once, for ever, in bounded memory and without a clock of its own. The
 * price is that a message may be lost once more than {@link #SIZE} from its sender have overtaken
 * it.
 */
public final class ReplayWindow implements ReplayGuard {
  public static final int SIZE = 256;

  private final Set<Long> recent = new LinkedHashSet<>();
  private Spans older = Spans.NONE;

  @Override
  public boolean admit(long stampMs) {
    if (older.contains(stampMs) || !recent.add(stampMs)) {
      return false;
    }
    if (recent.size() > SIZE) {
      Long oldest = recent.iterator().next();
      recent.remove(oldest);
      older = older.with(oldest);
    }
    return true;
  }
}
