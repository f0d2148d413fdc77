package org.meshaudit.games;

/** What a check, or a whole audit, found. Later releases may add verdicts that decide nothing. */
public enum Verdict {
  /** No sign of an advantage, and an upper bound below epsilon. */
  PASS("pass"),
  /** The lower bound on the advantage is above 0. */
  FAIL("fail"),
  /** The trials ran out first, or too many of them tested nothing. */
  INCONCLUSIVE("inconclusive"),
  /** The check needs something that the target lacks. */
  NOT_APPLICABLE("not-applicable"),
  /** A leak that the design accepts. It is measured, and decides nothing. */
  KNOWN_LIMIT("known-limit");

  private final String label;

  Verdict(String label) {
    this.label = label;
  }

  /** Returns the word that reports use. */
  @Override
  public String toString() {
    return label;
  }
}
