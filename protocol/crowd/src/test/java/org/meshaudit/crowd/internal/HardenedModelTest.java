package org.meshaudit.crowd.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshaudit.protocol.Link;

class HardenedModelTest {
  private static CrowdScenario hardened(int devices, double feet, double minutes) {
    return CrowdScenario.paper(RelaySettings.Broadcast.HARDENED, devices, feet, 30, 1)
        .withMinutes(minutes);
  }

  /** In a much shorter run the first seconds, before neighbours are counted, vary by 5% alone. */
  static List<CrowdScenario> crowds() {
    return List.of(
        hardened(100, 15, 2.3),
        hardened(200, 3, 1.5),
        hardened(100, 10, 2.3)
            .with(new Crowd(100, Crowd.Placement.NORMAL, 10, true))
            .with(new Radio(Link.BLE_COMPACT, 30, 1.4, 0.1, 0)),
        CrowdScenario.paper(RelaySettings.Broadcast.SIMPLE, 100, 15, 30, 1).withMinutes(1));
  }

  @ParameterizedTest
  @MethodSource("crowds")
  void realRelaysAndTheModelAgreeWithinFivePercent(CrowdScenario scenario) {
    RunMeasurements real = CrowdModel.runRealRelays(scenario);
    RunMeasurements model = CrowdModel.run(scenario);
    assertThat(model.bandwidth().mean()).isCloseTo(real.bandwidth().mean(), withinPercentage(5));
    real.delivery()
        .ifPresent(
            expected -> {
              DeliveryStatistics modelled = model.delivery().orElseThrow();
              assertThat(modelled.inTime()).isCloseTo(expected.inTime(), withinPercentage(1));
              // The larger of 5% and two steps, which is as fine as either can tell.
              double median = expected.toDevice().get(50);
              assertThat(modelled.toDevice().get(50))
                  .isCloseTo(median, within(Math.max(0.21, median / 20)));
            });
  }

  @Test
  void threeThousandDevicesFitWhereThePaperCarriesAHundred() {
    RunMeasurements run = CrowdModel.run(hardened(3_000, 2, 2.2));
    assertThat(run.bandwidth().percentile(95)).isLessThan(1.4);
    assertThat(run.delivery().orElseThrow().inTime()).isGreaterThanOrEqualTo(0.999);
  }

  @Test
  void realRelaysStayLevelPastTheirFirstExpiry() {
    RunMeasurements run = CrowdModel.runRealRelays(hardened(16, 15, 15));
    assertThat(AuthorsModelTest.minute(run, 14))
        .isCloseTo(AuthorsModelTest.minute(run, 6), withinPercentage(5));
    assertThat(run.delivery().orElseThrow().returned()).isZero();
  }

  @Test
  void aSendCapThatIsTooLowShowsInDeliveryAndInCapacity() {
    CrowdScenario starved = hardened(100, 15, 2.5).with(new Radio(Link.BLE, 30, 1.4, 0, 0.5));
    assertThat(CrowdModel.run(starved).delivery().orElseThrow().inTime()).isLessThan(0.9);
    assertThat(Capacity.search(starved, new Capacity.Criterion(95, 0.99), run -> {}).devices())
        .isZero();
  }
}
