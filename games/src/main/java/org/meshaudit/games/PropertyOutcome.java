package org.meshaudit.games;

import java.util.List;
import java.util.Locale;

/**
 * What an audit found of one property.
 *
 * @param claimed whether it counts towards the audit's verdict
 * @param checks the ids of its checks that ran
 * @param notRun the ids of those that were not selected, or do not apply to the target
 */
public record PropertyOutcome(
    Property property, State state, boolean claimed, List<String> checks, List<String> notRun) {
  /** The worst that a property's checks found. */
  public enum State {
    /** A check failed. */
    BROKEN,
    /** None failed, and one is inconclusive. */
    UNDECIDED,
    /** All that ran passed. That is no proof. */
    UNBROKEN,
    /** No check decided anything. */
    UNTESTED;

    /** Returns the word that reports use. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
