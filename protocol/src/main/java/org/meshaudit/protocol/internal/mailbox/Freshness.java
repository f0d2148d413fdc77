package org.meshaudit.protocol.internal.mailbox;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.meshaudit.protocol.internal.cipher.KeyId;

/**
 * Judges stamps. A {@link ReplayGuard} stops one sender's repeats; the floors here stand in for
 * guards that were thrown away, and the lifetime stops recordings that were never delivered.
 */
public final class Freshness {
  /** How far a sender's clock may run ahead of ours. */
  public static final Duration SKEW = Duration.ofMinutes(10);

  /**
   * The least that keeps delivery at most once. Stamps ahead of our clock are kept by sender, so
   * that one who stamps the future cannot shut out the others.
   *
   * @param pastMs the highest admitted stamp that is behind our clock, or -1
   */
  public record Marks(long pastMs, Map<KeyId, Long> ahead) {}

  private final Supplier<ReplayGuard> guards;
  private final Duration lifetime;
  private final Map<KeyId, Long> latest = new HashMap<>();
  private final Map<KeyId, Long> floors = new HashMap<>();
  private long commonFloorMs = -1;

  Freshness(Supplier<ReplayGuard> guards, Duration lifetime) {
    this.guards = guards;
    this.lifetime = lifetime;
  }

  boolean timely(long nowMs, long stampMs) {
    return stampMs >= nowMs - lifetime.toMillis() && stampMs <= nowMs + SKEW.toMillis();
  }

  ReplayGuard newGuard(KeyId sender) {
    ReplayGuard guard = guards.get();
    long floorMs = Math.max(commonFloorMs, floors.getOrDefault(sender, -1L));
    return stampMs -> {
      if (stampMs <= floorMs || !guard.admit(stampMs)) {
        return false;
      }
      latest.merge(sender, stampMs, Math::max);
      return true;
    };
  }

  /** Notes that a guard is thrown away, so that later ones refuse all that it may have admitted. */
  void retire(KeyId sender) {
    floors.put(sender, latest.getOrDefault(sender, -1L));
  }

  public Marks marks(long nowMs) {
    Map<KeyId, Long> ahead = new HashMap<>(latest);
    ahead.values().removeIf(stampMs -> stampMs < nowMs);
    long pastMs =
        latest.values().stream().filter(stampMs -> stampMs < nowMs).reduce(-1L, Math::max);
    return new Marks(pastMs, ahead);
  }

  /** Forgets all but the marks. Later guards refuse those, and whatever was sealed before now. */
  public void resume(long nowMs, Marks marks) {
    commonFloorMs = Math.max(commonFloorMs, Math.max(nowMs - 1, marks.pastMs()));
    for (Map<KeyId, Long> stamps : List.of(latest, floors)) {
      stamps.clear();
      stamps.putAll(marks.ahead());
    }
  }
}
