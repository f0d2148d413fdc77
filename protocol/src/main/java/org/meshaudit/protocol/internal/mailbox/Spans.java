package org.meshaudit.protocol.internal.mailbox;

import java.util.ArrayList;
import java.util.List;

/**
 * An immutable set of stamps in bounded memory. Past the bound it fills a gap, so it may come to
 * hold more than was added but never less. A single floor would do the same, but one stamp from a
 * clock that ran ahead would lift it over the present.
 *
 * @param spans in order, and apart
 */
public record Spans(List<Span> spans) {
  public static final Spans NONE = new Spans(List.of());

  static final int BOUND = 16;

  /** Both ends belong to it. */
  public record Span(long firstMs, long lastMs) {}

  boolean contains(long stampMs) {
    for (Span span : spans) {
      if (stampMs >= span.firstMs() && stampMs <= span.lastMs()) {
        return true;
      }
    }
    return false;
  }

  Spans with(long stampMs) {
    return with(stampMs, stampMs);
  }

  public Spans with(long firstMs, long lastMs) {
    return with(firstMs, lastMs, lastMs);
  }

  private Spans with(long firstMs, long lastMs, long nowMs) {
    List<Span> all = new ArrayList<>(spans.size() + 1);
    long first = firstMs;
    long last = lastMs;
    int at = 0;
    for (Span span : spans) {
      if (span.lastMs() < firstMs || span.firstMs() > lastMs) {
        all.add(span);
        at += span.lastMs() < firstMs ? 1 : 0;
      } else {
        first = Math.min(first, span.firstMs());
        last = Math.max(last, span.lastMs());
      }
    }
    all.add(at, new Span(first, last));
    if (all.size() > BOUND) {
      fillGap(all, nowMs);
    }
    return new Spans(all);
  }

  Spans union(Spans others, long nowMs) {
    Spans union = this;
    for (Span span : others.spans) {
      union = union.with(span.firstMs(), span.lastMs(), nowMs);
    }
    return union;
  }

  /** Returns the part from {@code firstMs} to {@code lastMs}. */
  Spans within(long firstMs, long lastMs) {
    List<Span> parts = new ArrayList<>();
    for (Span span : spans) {
      if (span.lastMs() >= firstMs && span.firstMs() <= lastMs) {
        parts.add(new Span(Math.max(firstMs, span.firstMs()), Math.min(lastMs, span.lastMs())));
      }
    }
    return new Spans(parts);
  }

  /**
   * Fills the gap whose width, discounted by its distance from now, is least. If a jump of the
   * clock left a gap, the true time is still inside it until as much time has passed as the gap is
   * wide. Such gaps go last, however wide the older ones are.
   */
  private static void fillGap(List<Span> all, long nowMs) {
    int best = 0;
    double least = Double.MAX_VALUE;
    boolean bestIsLive = true;
    for (int i = 0; i + 1 < all.size(); i++) {
      long from = all.get(i).lastMs();
      long to = all.get(i + 1).firstMs();
      double width = (double) (to - from);
      double distance = (double) Math.max(nowMs - from, to - nowMs);
      double cost = width * width / distance;
      boolean live = distance < 2 * width;
      if (live == bestIsLive ? cost < least : bestIsLive) {
        least = cost;
        best = i;
        bestIsLive = live;
      }
    }
    all.set(best, new Span(all.get(best).firstMs(), all.remove(best + 1).lastMs()));
  }
}
