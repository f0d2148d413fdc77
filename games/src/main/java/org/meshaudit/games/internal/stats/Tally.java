package org.meshaudit.games.internal.stats;

import java.io.Serializable;
import java.util.OptionalLong;

/**
 * The sum of samples, which is the same in any order.
 *
 * @param firstUp the lowest index of a sample that scored 1
 * @param firstDown the lowest index of a sample that scored -1
 */
public record Tally(
    long samples, long up, long down, long aborted, long stranded, long firstUp, long firstDown)
    implements Serializable {
  private static final long NONE = Long.MAX_VALUE;
  public static final Tally EMPTY = new Tally(0, 0, 0, 0, 0, NONE, NONE);

  public static Tally of(long index, Outcome outcome) {
    boolean up = outcome.score() > 0;
    boolean down = outcome.score() < 0;
    return new Tally(
        1,
        up ? 1 : 0,
        down ? 1 : 0,
        outcome.aborted(),
        outcome.stranded(),
        up ? index : NONE,
        down ? index : NONE);
  }

  public Tally plus(Tally other) {
    return new Tally(
        samples + other.samples,
        up + other.up,
        down + other.down,
        aborted + other.aborted,
        stranded + other.stranded,
        Math.min(firstUp, other.firstUp),
        Math.min(firstDown, other.firstDown));
  }

  /** Returns the first sample that scored with the majority. */
  public OptionalLong witness() {
    long first = up >= down ? firstUp : firstDown;
    return first == NONE ? OptionalLong.empty() : OptionalLong.of(first);
  }
}
