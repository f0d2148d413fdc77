package org.meshaudit.crowd.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.meshaudit.crowd.internal.RelaySettings.Broadcast;

/** Small crowds that send more often stand for large ones: a relay's load is the crowd's rate. */
class BluetoothCrowdTest {
  static CrowdScenario crowd(Broadcast relay, int devices, double feet, double sendSeconds) {
    return CrowdScenario.paper(relay, devices, feet, sendSeconds, 1)
        .with(Radio.IDEAL.with(Bluetooth.DEFAULT));
  }

  private static RunMeasurements sparse(double messagesPerSecond, double minutes) {
    return CrowdModel.run(
        crowd(Broadcast.HARDENED, 48, 15, 48 / messagesPerSecond).withMinutes(minutes));
  }

  @Test
  void theRateOf400DevicesIsCarriedWithEightNeighbours() {
    RunMeasurements run = sparse(400 / 30.0, 9);
    assertThat(Capacity.Criterion.DELIVERY.isMet(run)).isTrue();
    assertThat(run.air().orElseThrow().sent()).isBetween(5.0, 9.5);
  }

  @Test
  void underOverloadDevicesGetNoFewerMessagesThanAtCapacity() {
    RunMeasurements run = sparse(60, 4);
    assertThat(Capacity.Criterion.DELIVERY.isMet(run)).isFalse();
    assertThat(60 * run.delivery().orElseThrow().inTime()).isBetween(20.0, 55.0);
  }

  @Test
  void thePapersRelayWorksInASmallGroupAndFloodingFailsWhereHardenedDoesNot() {
    RunMeasurements paper = CrowdModel.run(crowd(Broadcast.PAPER, 16, 15, 30));
    assertThat(paper.delivery().orElseThrow().inTime()).isGreaterThan(0.98);
    RunMeasurements simple = CrowdModel.run(crowd(Broadcast.SIMPLE, 48, 15, 2.4).withMinutes(3));
    assertThat(simple.delivery().orElseThrow().inTime()).isLessThan(0.99);
  }

  @Property(seed = "1", tries = 24)
  void everyRelayRunsOnEveryRadioAndRepeatsItself(
      @ForAll Broadcast relay, @ForAll Bluetooth.Phy phy, @ForAll Bluetooth.ScanMode scan) {
    CrowdScenario scenario =
        crowd(relay, 9, 12, 10).with(Radio.IDEAL.with(new Bluetooth(phy, scan))).withMinutes(2.2);
    RunMeasurements run = CrowdModel.run(scenario);
    assertThat(run).isEqualTo(CrowdModel.run(scenario));
    assertThat(run.air().orElseThrow().sent()).isBetween(0.1, 9.53);
  }

  @Test
  void aRunIsSteadyUnlessItsLastThirdLosesMoreOrIsSlower() {
    CrowdScenario scenario = crowd(Broadcast.HARDENED, 1_001, 3, 30).withMinutes(15);
    record Last(int devices, int steps, boolean steady) {}
    for (Last last :
        List.of(
            new Last(1_000, 105, true), new Last(995, 50, false), new Last(1_000, 120, false))) {
      DeliveryMeter meter = new DeliveryMeter(scenario);
      meter.created(4_799);
      meter.arrived(4_799, 4_899, 1_000);
      meter.created(4_800);
      meter.arrived(4_800, 4_800 + last.steps(), last.devices());
      assertThat(meter.total().orElseThrow().isSteady()).as("%s", last).isEqualTo(last.steady());
    }
  }

  @Test
  void aSearchRefusesRunsThatAreTooShortToShowATrend() {
    CrowdScenario brief = crowd(Broadcast.HARDENED, 100, 15, 30);
    assertThatThrownBy(() -> Capacity.search(brief, Capacity.Criterion.DELIVERY, run -> {}))
        .hasMessageContaining("6 minutes");
  }
}
