package org.meshaudit.games.internal.run;

import org.meshaudit.games.target.TargetException;

/** A target crashed or hung in one experiment. The others can go on without it. */
public final class Breakdown extends RuntimeException {
  private final int experiment;
  private final TargetException crash;

  /** Takes the experiment's index in the plan. */
  public Breakdown(int experiment, TargetException crash) {
    super(crash.getMessage(), crash);
    this.experiment = experiment;
    this.crash = crash;
  }

  public int experiment() {
    return experiment;
  }

  public TargetException crash() {
    return crash;
  }
}
