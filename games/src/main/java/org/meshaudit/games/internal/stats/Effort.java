package org.meshaudit.games.internal.stats;

import java.io.Serializable;

/**
 * What trials held, added up.
 *
 * @param aborted how many trials broke a rule of their game
 * @param stranded how many others failed their control
 * @param cause why one of those tested nothing; empty if there is none
 * @param messages how many left honest devices
 * @param forgeries how many forged or replayed frames honest devices were given
 * @param deepest the most messages that left in one trial
 */
public record Effort(
    long aborted,
    long stranded,
    String cause,
    long messages,
    long forgeries,
    long rounds,
    long deepest)
    implements Serializable {
  public static final Effort NONE = new Effort(0, 0, "", 0, 0, 0, 0);

  /** Returns how many trials tested nothing. */
  public long idle() {
    return aborted + stranded;
  }

  /** Takes twins for one trial, which tested nothing if either of them did. */
  public Effort asOneTrial() {
    return new Effort(
        Math.min(1, aborted),
        aborted > 0 ? 0 : Math.min(1, stranded),
        cause,
        messages,
        forgeries,
        rounds,
        deepest);
  }

  /** Returns the same, had no trial failed its control. */
  public Effort unstranded() {
    return new Effort(aborted, 0, aborted > 0 ? cause : "", messages, forgeries, rounds, deepest);
  }

  /** The sum is the same in any order, so it keeps the cause that sorts last. */
  public Effort plus(Effort other) {
    return new Effort(
        aborted + other.aborted,
        stranded + other.stranded,
        cause.compareTo(other.cause) > 0 ? cause : other.cause,
        messages + other.messages,
        forgeries + other.forgeries,
        rounds + other.rounds,
        Math.max(deepest, other.deepest));
  }
}
