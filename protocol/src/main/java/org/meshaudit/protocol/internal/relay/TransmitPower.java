package org.meshaudit.protocol.internal.relay;

/**
 * Android's four advertising levels. The paper measured 40 ft at the lowest and 130 ft at the
 * highest; the two between are placed by their decibels.
 */
public enum TransmitPower {
  ULTRA_LOW(-21),
  LOW(-15),
  MEDIUM(-7),
  HIGH(1);

  /** Fewer neighbours than this leave holes in a crowd that is not a perfect grid. */
  public static final int WANTED_NEIGHBOURS = 12;

  private final int dbm;
  private final double reach;

  TransmitPower(int dbm) {
    this.dbm = dbm;
    reach = Math.pow(40.0 / 130, (1 - dbm) / 22.0);
  }

  public int dbm() {
    return dbm;
  }

  /** Returns its range as a fraction of the highest level's. */
  public double reach() {
    return reach;
  }

  /**
   * Returns the level for the next digest interval: one up with fewer than {@code wanted}
   * neighbours, one down if half as many again would remain.
   */
  public TransmitPower next(int neighbours, int wanted) {
    if (neighbours < wanted) {
      return this == ULTRA_LOW ? LOW : this == LOW ? MEDIUM : HIGH;
    }
    TransmitPower lower = this == HIGH ? MEDIUM : this == MEDIUM ? LOW : ULTRA_LOW;
    double area = Math.pow(lower.reach / reach, 2);
    return neighbours * area >= 1.5 * wanted ? lower : this;
  }
}
