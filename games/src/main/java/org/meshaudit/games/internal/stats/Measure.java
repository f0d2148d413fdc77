package org.meshaudit.games.internal.stats;

/** What one sample of a check is. */
public enum Measure {
  /**
   * Two trials with the same coins, one in each world. It scores the difference of their outputs.
   */
  GUESS("guess", 2),
  /** One trial, which scores 1 if the adversary wins. */
  WIN("win", 1),
  /** One coupled run, which scores 1 if its two views differ. */
  COUPLED("coupled", 1);

  private final String label;
  private final int trialsPerSample;

  Measure(String label, int trialsPerSample) {
    this.label = label;
    this.trialsPerSample = trialsPerSample;
  }

  public int trialsPerSample() {
    return trialsPerSample;
  }

  @Override
  public String toString() {
    return label;
  }
}
