package org.meshaudit.crowd.internal;

import java.util.Optional;
import java.util.SplittableRandom;

/** What every engine works in: the crowd, the air, and the two meters. */
record SimulatedCrowd(
    CrowdScenario scenario,
    TopologyTimeline timeline,
    FrameLoss frameLoss,
    BandwidthMeter bandwidthMeter,
    DeliveryMeter deliveryMeter) {
  static SimulatedCrowd of(CrowdScenario scenario, SplittableRandom random) {
    TopologyTimeline timeline = new TopologyTimeline(scenario, random.split());
    return new SimulatedCrowd(
        scenario,
        timeline,
        new FrameLoss(scenario.radio().loss(), random.split()),
        new BandwidthMeter(scenario, timeline),
        new DeliveryMeter(scenario));
  }

  /** Returns the same crowd with meters that nobody reads. */
  SimulatedCrowd rehearsal() {
    return new SimulatedCrowd(
        scenario,
        timeline,
        frameLoss,
        new BandwidthMeter(scenario, timeline),
        new DeliveryMeter(scenario));
  }

  RunMeasurements measurements(Optional<AirStatistics> air) {
    return new RunMeasurements(scenario, bandwidthMeter.total(), deliveryMeter.total(), air);
  }
}
