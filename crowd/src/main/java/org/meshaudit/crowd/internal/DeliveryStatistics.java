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
 */
public record DeliveryStatistics(
    long messages,
    double delivered,
    double inTime,
    double returned,
    List<Double> toDevice,
    List<Double> toAll) {}
