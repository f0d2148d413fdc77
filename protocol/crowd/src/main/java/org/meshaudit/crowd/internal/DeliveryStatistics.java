package org.meshaudit.crowd.internal;

import java.util.List;

/**
 * What became of the messages that were at least 2 minutes old at the end, by full identity. Each
 * list holds percentiles in seconds from the 0th up, and stops at the share that never got there.
 *
 * @param delivered the fraction of (message, other device) pairs that arrived
 * @param inTime the fraction that arrived within 2 minutes
 * @param returned arrivals at a device that had held and dropped the message, per pair
 * @param toDevice the time until a message reached a device
 * @param toAll the paper's delivery time, until it had reached every device
 * @param lastThirds the messages whose 2 minutes ended in the run's second third and in its last,
 *     or none in a run of less than 6 minutes
 */
public record DeliveryStatistics(
    long messages,
    double delivered,
    double inTime,
    double returned,
    List<Double> toDevice,
    List<Double> toAll,
    List<Third> lastThirds) {
  /** Two thirds of a steady run differ by chance, by less than these. */
  private static final double LEAST_FALL = 0.001;

  private static final double LEAST_SLOWING = 1.1;

  /** {@code meanSeconds} is the time to a device, with a late pair counted as 2 minutes. */
  public record Third(double inTime, double meanSeconds) {}

  /** Returns whether the last third is known to be no worse than the one before. */
  public boolean isSteady() {
    if (lastThirds.isEmpty()) {
      return false;
    }
    Third before = lastThirds.get(0);
    Third last = lastThirds.get(1);
    return last.inTime() >= before.inTime() - LEAST_FALL
        && last.meanSeconds() <= before.meanSeconds() * LEAST_SLOWING;
  }
}
