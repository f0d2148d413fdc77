package org.meshaudit.search.internal.draw;

import java.util.List;
import java.util.stream.Stream;

/**
 * How large a drawn conversation is. A mixture of everything at once rarely fills a cache or leaves
 * a device idle, so a deep one takes a single theme to its limit, and the themes take turns.
 *
 * @param most the most messages, turns or frames of any one part of a shallow conversation
 * @param theme for a deep conversation, its number among the deep ones; otherwise -1
 */
public record Depth(int most, int theme) {
  /** One sample in this many is deep. */
  private static final int DEEP_EVERY = 8;

  /** Starts small, so that a blatant flaw is found cheaply. */
  public static Depth of(long sample) {
    long round = sample / DEEP_EVERY;
    return round > 0 && sample % DEEP_EVERY == DEEP_EVERY - 1
        ? new Depth(3, (int) (round - 1))
        : shallow((int) Math.min(24, 3 + sample / 2));
  }

  public static Depth shallow(int most) {
    return new Depth(most, -1);
  }

  boolean isDeep() {
    return theme >= 0;
  }

  /** Returns the themes of a conversation: its own if it is deep, or a few at random. */
  <T> List<T> themes(List<T> all, Draft draft) {
    return isDeep()
        ? List.of(all.get(theme % all.size()))
        : Stream.generate(() -> draft.pick(all)).limit(draft.size(Math.min(4, most))).toList();
  }

  /** Returns the size of a part whose limit is {@code limit}. */
  int size(int limit, Draft draft) {
    return isDeep()
        ? limit
        : draft.size(Math.min(limit, limit > Draft.LONGEST_HISTORY ? most * most / 2 + 1 : most));
  }
}
