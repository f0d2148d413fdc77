package org.meshaudit.games;

import java.util.Locale;

/** How tight an audit's bounds are. */
public enum Profile {
  /** For every commit. */
  QUICK(0.1, 0.01, 0.001),
  /** For a release. */
  RELEASE(0.02, 0.001, 0.00001);

  private final double epsilon;
  private final double winBound;
  private final double coupledBound;

  Profile(double epsilon, double winBound, double coupledBound) {
    this.epsilon = epsilon;
    this.winBound = winBound;
    this.coupledBound = coupledBound;
  }

  /** Returns the advantage that a pass rules out in a guessing game. */
  public double epsilon() {
    return epsilon;
  }

  /** Returns the chance of winning that a pass rules out in a game that is won or lost. */
  public double winBound() {
    return winBound;
  }

  /** Returns the share of differing views that a pass rules out in coupled runs. */
  public double coupledBound() {
    return coupledBound;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
