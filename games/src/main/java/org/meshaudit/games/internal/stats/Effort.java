package org.meshaudit.games.internal.stats;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Warning;

/**
 * What trials held, added up.
 *
 * @param aborted how many trials broke a rule of their game
 * @param stranded how many others failed their control
 * @param cause why one of those tested nothing; empty if there is none
 * @param messages how many left honest devices
 * @param forgeries how many forged or replayed frames honest devices were given
 * @param deepest the most messages that left in one trial
 * @param unverified how many messages honest devices showed with a warning
 */
public record Effort(
    long aborted,
    long stranded,
    String cause,
    long messages,
    long forgeries,
    long rounds,
    long deepest,
    long unverified,
    List<Warning> warnings)
    implements Serializable {
  public static final Effort NONE = new Effort(0, 0, "", 0, 0, 0, 0);

  public Effort(
      long aborted,
      long stranded,
      String cause,
      long messages,
      long forgeries,
      long rounds,
      long deepest) {
    this(aborted, stranded, cause, messages, forgeries, rounds, deepest, 0, List.of());
  }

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
        deepest,
        unverified,
        warnings);
  }

  public Effort withWarnings(List<Warning> others) {
    return new Effort(
        aborted, stranded, cause, messages, forgeries, rounds, deepest, unverified, others);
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
        Math.max(deepest, other.deepest),
        unverified + other.unverified,
        other.warnings.isEmpty()
            ? warnings
            : Warning.merged(Stream.concat(warnings.stream(), other.warnings.stream())));
  }
}
