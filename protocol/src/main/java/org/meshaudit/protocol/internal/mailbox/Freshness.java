package org.meshaudit.protocol.internal.mailbox;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.meshaudit.protocol.internal.cipher.KeyId;

/**
 * Judges stamps. A {@link ReplayGuard} stops one sender's repeats; the spans here stand in for
 * guards that were thrown away, and the lifetime stops recordings that were never delivered.
 */
public final class Freshness {
  /** How far a sender's clock may run ahead of ours. */
  public static final Duration SKEW = Duration.ofMinutes(10);

  /** Keeps a save within the size that a reader takes. Further senders' stamps are pooled. */
  private static final int MAX_SENDERS_AHEAD = 4_096;

  /**
   * The least that keeps delivery at most once. Stamps ahead of our clock are kept by sender, so
   * that one who stamps the future cannot shut out the others.
   *
   * @param past covers the admitted stamps that are behind our clock, and names no sender
   */
  public record Marks(Spans past, Map<KeyId, Spans> ahead) {}

  private final Supplier<ReplayGuard> guards;
  private final Duration lifetime;
  private final Map<KeyId, Spans> admitted = new HashMap<>();
  private final Map<KeyId, Spans> retired = new HashMap<>();
  private Spans past = Spans.NONE;
  private Spans beforeResuming = Spans.NONE;

  Freshness(Supplier<ReplayGuard> guards, Duration lifetime) {
    this.guards = guards;
    this.lifetime = lifetime;
  }

  boolean timely(long nowMs, long stampMs) {
    return stampMs >= nowMs - lifetime.toMillis() && stampMs <= nowMs + SKEW.toMillis();
  }

  ReplayGuard newGuard(KeyId sender) {
    ReplayGuard guard = guards.get();
    Spans earlier = retired.getOrDefault(sender, Spans.NONE);
    return stampMs -> {
      if (past.contains(stampMs)
          || beforeResuming.contains(stampMs)
          || earlier.contains(stampMs)
          || !guard.admit(stampMs)) {
        return false;
      }
      admitted.put(sender, admitted.getOrDefault(sender, Spans.NONE).with(stampMs));
      return true;
    };
  }

  /** Notes that a guard is thrown away, so that later ones refuse all that it may have admitted. */
  void retire(KeyId sender) {
    retired.put(sender, admitted.getOrDefault(sender, Spans.NONE));
  }

  Marks marks(long nowMs) {
    Spans behind = past;
    Map<KeyId, Spans> ahead = new LinkedHashMap<>();
    for (Map.Entry<KeyId, Spans> sender : admitted.entrySet()) {
      Spans future = sender.getValue().within(nowMs, Long.MAX_VALUE);
      boolean apart = !future.equals(Spans.NONE) && ahead.size() < MAX_SENDERS_AHEAD;
      if (apart) {
        ahead.put(sender.getKey(), future);
      }
      behind =
          behind.union(apart ? sender.getValue().within(0, nowMs - 1) : sender.getValue(), nowMs);
    }
    return new Marks(behind, ahead);
  }

  /** Forgets all but the marks. Later guards refuse those, and whatever was sealed before now. */
  void resume(long nowMs, Marks marks) {
    past = marks.past();
    // What is older is refused for its age.
    beforeResuming = beforeResuming.with(nowMs - lifetime.toMillis(), nowMs - 1);
    admitted.clear();
    admitted.putAll(marks.ahead());
    retired.clear();
    retired.putAll(marks.ahead());
  }

  /**
   * Returns what to refuse, given only the highest stamp that was admitted. One that is far ahead
   * comes from a clock that has since been set right, and must not cover the present.
   */
  public static Spans upTo(long highestMs, long nowMs, Duration lifetime) {
    long horizonMs = nowMs + SKEW.toMillis();
    return highestMs <= horizonMs
        ? Spans.NONE.with(-1, highestMs)
        : Spans.NONE
            .with(-1, nowMs - 1)
            .with(Math.max(horizonMs, highestMs - lifetime.toMillis()), highestMs);
  }
}
