package org.meshaudit.search.internal.draw;

import java.util.List;
import java.util.stream.Stream;

/**
 * How large a drawn conversation is. A mixture of everything at once rarely fills a cache or leaves
 * a device idle, so a deep one takes a single theme to its limit, and the themes take turns.
 *
 * @param most the most messages, turns or frames of any one part of a shallow conversation
 * @param theme for a deep conversation, the index of its theme; otherwise -1
 */
public record Depth(int most, int theme) {
  /** The first samples are shallow, so that a blatant flaw is found cheaply. */
  private static final int SHALLOW_START = 8;

  /** Until every theme has had its turn, one sample in this many is deep. */
  private static final int DEEP_AT_FIRST = 3;

  /** In the long run, one in this many is. */
  private static final int DEEP_EVERY = 8;

  /**
   * Returns the depth of a sample.
   *
   * @param themes how many there are
   * @param first the theme that goes deep first. Draw it, or a short search never reaches the last
   */
  public static Depth of(long sample, int themes, int first) {
    long past = sample + 1 - SHALLOW_START;
    int every = sample < samplesFor(themes) ? DEEP_AT_FIRST : DEEP_EVERY;
    long turn = past / every - 1;
    return past > 0 && past % every == 0 && (every == DEEP_AT_FIRST || turn >= themes)
        ? new Depth(3, (int) ((first + turn) % themes))
        : shallow(sizeOf(sample));
  }

  /** Returns the size of a sample's parts, if it is shallow. */
  public static int sizeOf(long sample) {
    return (int) Math.min(24, 3 + sample / 2);
  }

  /** Returns how many samples take each of so many themes to its limit. */
  public static int samplesFor(int themes) {
    return SHALLOW_START + DEEP_AT_FIRST * themes;
  }

  public static Depth shallow(int most) {
    return new Depth(most, -1);
  }

  public boolean isDeep() {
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
