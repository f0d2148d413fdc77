package org.meshaudit.crowd.internal;

import java.util.Optional;

/**
 * What a run measured. There is no delivery for a run of 2 minutes or less, and only a run on real
 * frames has {@code air}.
 */
public record RunMeasurements(
    CrowdScenario scenario,
    Bandwidth bandwidth,
    Optional<DeliveryStatistics> delivery,
    Optional<AirStatistics> air) {}
