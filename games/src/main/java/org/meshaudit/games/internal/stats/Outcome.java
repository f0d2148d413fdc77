package org.meshaudit.games.internal.stats;

/**
 * One sample of one check.
 *
 * @param score -1, 0 or 1; its mean is the advantage, up to sign
 * @param aborted how many of its trials broke a rule
 * @param stranded how many of its trials had no challenge that travelled
 */
public record Outcome(int score, int aborted, int stranded) {
  public static Outcome ofWin(boolean won) {
    return new Outcome(won ? 1 : 0, 0, 0);
  }

  /** Takes the adversary's output in each of two worlds. */
  public static Outcome ofGuesses(boolean inZero, boolean inOne) {
    return new Outcome((inOne ? 1 : 0) - (inZero ? 1 : 0), 0, 0);
  }

  public Outcome withTrial(boolean wasAborted, boolean wasStranded) {
    return new Outcome(score, aborted + (wasAborted ? 1 : 0), stranded + (wasStranded ? 1 : 0));
  }
}
