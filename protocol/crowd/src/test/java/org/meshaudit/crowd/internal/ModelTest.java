package org.meshaudit.crowd.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.protocol.Link;

class ModelTest {
  @Property(seed = "1", tries = 30)
  void theTopologyIsWhatComparingEveryPairGives(
      @ForAll Crowd.Placement placement,
      @ForAll @IntRange(min = 2, max = 150) int devices,
      @ForAll @IntRange(min = 1, max = 35) int feet,
      @ForAll long seed) {
    Random random = new Random(seed);
    Positions at =
        Positions.place(new Crowd(devices, placement, feet, false), random).moved(random);
    Topology topology = Topology.of(at, 30, device -> 30);
    for (int device = 0; device < devices; device++) {
      long[] changes = new long[devices + 1];
      topology.spread(device, 1, changes);
      Arrays.parallelPrefix(changes, Long::sum);
      for (int other = 0; other < devices; other++) {
        boolean near =
            other != device
                && Math.hypot(at.x[device] - at.x[other], at.y[device] - at.y[other]) < 29.9985;
        assertThat(topology.reaches(device, other) == near && changes[other] == (near ? 1 : 0))
            .isTrue();
      }
    }
  }

  @Property(seed = "2", tries = 60)
  void anyMixOfOptionsRunsAndRepeatsItself(
      @ForAll RelaySettings.Broadcast relay,
      @ForAll Crowd.Placement placement,
      @ForAll Link link,
      @ForAll long seed) {
    Random random = new Random(seed);
    CrowdScenario scenario =
        new CrowdScenario(
            new Crowd(
                random.nextInt(2, 70), placement, random.nextInt(1, 32), random.nextBoolean()),
            new RelaySettings(
                relay,
                random.nextInt(50, 900) / 10.0,
                random.nextInt(5, 300) / 10.0,
                random.nextBoolean(),
                random.nextBoolean()),
            new Radio(link, 30, 1.4, random.nextInt(3) / 2.0, random.nextInt(3) * 2.5),
            random.nextInt(1, 60) / 10.0,
            seed);
    RunMeasurements run = CrowdModel.run(scenario);
    assertThat(run).isEqualTo(CrowdModel.run(scenario));
    assertThat(run.bandwidth().percentiles()).isSorted().allMatch(mbps -> mbps >= 0);
    run.delivery().ifPresent(d -> assertThat(d.delivered()).isBetween(d.inTime(), 1.0));
  }

  @ParameterizedTest
  @EnumSource
  void nothingArrivesOutOfRangeOrWhenEveryFrameIsLost(RelaySettings.Broadcast relay) {
    CrowdScenario apart = CrowdScenario.paper(relay, 9, 30, 30, 1);
    CrowdScenario deaf =
        CrowdScenario.paper(relay, 9, 5, 30, 1).with(new Radio(Link.BLE, 30, 1.4, 1, 0));
    assertThat(List.of(apart, deaf))
        .allMatch(s -> CrowdModel.run(s).delivery().orElseThrow().delivered() == 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void powerControlAndCliquesEachRelieveADenseCrowd(boolean power) {
    CrowdScenario plain =
        CrowdScenario.paper(RelaySettings.Broadcast.PAPER, 400, 3, 30, 1).withMinutes(2.5);
    RunMeasurements extended =
        CrowdModel.run(
            plain.with(new RelaySettings(RelaySettings.Broadcast.PAPER, 30, 10, power, !power)));
    assertThat(extended.bandwidth().mean())
        .isLessThan(CrowdModel.run(plain).bandwidth().mean() / 3);
    assertThat(extended.delivery().orElseThrow().inTime()).isGreaterThan(0.98);
  }

  @Test
  void impossibleSettingsAreRefusedByName() {
    assertThatThrownBy(() -> Crowd.grid(1_000_000, 3))
        .hasMessageContaining("devices must be from 2 to 20000");
    assertThatThrownBy(() -> Crowd.grid(100, Double.NaN)).hasMessageContaining("spacing");
    assertThatThrownBy(() -> RelaySettings.plain(RelaySettings.Broadcast.PAPER, 0.25, 10))
        .hasMessageContaining("multiple");
    assertThatThrownBy(
            () ->
                CrowdModel.run(
                    CrowdScenario.paper(RelaySettings.Broadcast.PAPER, 20_000, 3, 0.1, 1)))
        .hasMessageContaining("messages");
    assertThatThrownBy(
            () ->
                CrowdModel.run(
                    CrowdScenario.paper(RelaySettings.Broadcast.HARDENED, 20_000, 3, 30, 1)
                        .withMinutes(45)))
        .hasMessageContaining("CPU");
  }
}
