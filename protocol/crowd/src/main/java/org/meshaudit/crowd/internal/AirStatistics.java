package org.meshaudit.crowd.internal;

import java.util.Optional;

/**
 * Frames in a second, as means over the honest devices of a run on real frames.
 *
 * @param sent those that a device sends
 * @param inRange those that honest devices send in its range
 * @param received the fraction of the latter that it gets
 * @param nearHostile the same for the devices that began in a hostile one's range
 */
public record AirStatistics(
    double sent, double inRange, double received, Optional<NearHostile> nearHostile) {
  /** {@code inTime} is over the pairs with such a device at either end. */
  public record NearHostile(int devices, double sent, Optional<Double> inTime) {}
}
