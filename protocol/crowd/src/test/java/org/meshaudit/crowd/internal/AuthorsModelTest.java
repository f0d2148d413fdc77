package org.meshaudit.crowd.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.meshaudit.crowd.internal.RelaySettings.Broadcast.PAPER;
import static org.meshaudit.crowd.internal.RelaySettings.Broadcast.SIMPLE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class AuthorsModelTest {
  static List<PublishedFigures.Mean> means() {
    return PublishedFigures.MEANS;
  }

  @ParameterizedTest
  @MethodSource("means")
  void meanBandwidthIsWithinThreePercentOfTheirSimulator(PublishedFigures.Mean theirs) {
    assertThat(CrowdModel.run(theirs.scenario(1)).bandwidth().mean())
        .isCloseTo(theirs.mbps(), withinPercentage(3));
  }

  @Test
  void twoDevicesPayForExactlyTheirMessagesAndDigests() {
    Bandwidth bandwidth = CrowdModel.run(CrowdScenario.paper(PAPER, 2, 10, 30, 1)).bandwidth();
    assertThat(bandwidth.mean(TrafficKind.MESSAGE)).isCloseTo(2 * 255 * 8e-6 / 30, within(1e-12));
    assertThat(bandwidth.mean(TrafficKind.DIGEST)).isCloseTo(2 * 6_885 * 8e-6 / 10, within(1e-12));
    assertThat(bandwidth.mean(TrafficKind.REQUEST)).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"PAPER", "SIMPLE"})
  void collisionsLoseTheMessagesWhoseBitWasTaken(RelaySettings.Broadcast relay) {
    DeliveryStatistics delivery =
        CrowdModel.run(CrowdScenario.paper(relay, 600, 7, 30, 1)).delivery().orElseThrow();
    double load = (double) delivery.messages() / IndexedMessages.TABLE_BITS;
    // The chance of a free bit, averaged over a table that fills; 0.01 is three standard errors.
    assertThat(delivery.delivered()).isCloseTo(-Math.expm1(-load) / load, within(0.01));
  }

  @Test
  void expiredMessagesComeBackAndDoubleTheBandwidth() {
    RunMeasurements run =
        CrowdModel.run(CrowdScenario.paper(PAPER, 100, 15, 30, 1).withMinutes(15));
    assertThat(minute(run, 14) / minute(run, 4)).isBetween(1.8, 2.2);
    assertThat(run.delivery().orElseThrow().returned()).isGreaterThan(0.9);
  }

  @Test
  void theSearchEndsBetweenARunThatPassedAndOneThatFailed() {
    Capacity capacity =
        Capacity.search(
            CrowdScenario.paper(SIMPLE, 100, 10, 30, 1), Capacity.Criterion.PAPER, run -> {});
    assertThat(capacity.devices()).isBetween(500, 700);
    assertThat(capacity.run().bandwidth().percentile(95)).isLessThan(1.4);
    assertThat(
            CrowdModel.run(capacity.scenario().withDevices(capacity.devices() + 100))
                .bandwidth()
                .percentile(95))
        .isGreaterThanOrEqualTo(1.4);
  }

  static double minute(RunMeasurements run, int minute) {
    return run.bandwidth().seconds().subList(60 * minute, 60 * minute + 60).stream()
        .mapToDouble(Bandwidth.Second::mean)
        .average()
        .orElseThrow();
  }
}
