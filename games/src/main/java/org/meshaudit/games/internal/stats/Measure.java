package org.meshaudit.games.internal.stats;

import java.util.Locale;

/** What one sample of a check is. */
public enum Measure {
  /**
   * Two trials with the same coins, one in each world. It scores the difference of their outputs.
   */
  GUESS(2, 160),
  /** One trial, which scores 1 if the adversary wins. */
  WIN(1, 64),
  /** One coupled run, which scores 1 if its two views differ. */
  COUPLED(1, 0),
  /** One generated conversation, which scores 1 if it leads to an attack that holds. */
  SEARCH(1, 0);

  private final int trialsPerSample;
  private final int sizing;

  Measure(int trialsPerSample, int sizing) {
    this.trialsPerSample = trialsPerSample;
    this.sizing = sizing;
  }

  public int trialsPerSample() {
    return trialsPerSample;
  }

  /** Returns the fresh samples after a failure: enough to put a sure win above 0.8. */
  public int sizing() {
    return sizing;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
