package org.meshaudit.protocol.internal.relay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExtensionsTest {
  @Property(seed = "1", tries = 20)
  void devicesThatAllHearEachOtherSettleOnOneLeader(
      @ForAll @IntRange(min = 1, max = 5) int digestSteps, @ForAll long seed) {
    Mesh mesh = new Mesh(Mesh.Kind.CLIQUE.factory, 6, Mesh.timing(digestSteps, 50), seed);
    mesh.run(30 * digestSteps, (a, b) -> a / 3 == b / 3);
    for (List<Relay> clique : List.of(mesh.relays.subList(0, 3), mesh.relays.subList(3, 6))) {
      assertThat(clique).filteredOn(relay -> ((CliqueRelay) relay).leads()).hasSize(1);
    }
  }

  @Test
  void allWhoHearOneClaimAreInRangeOfEachOther() {
    assertThat(2 * CliqueRelay.CLAIM_POWER.reach()).isLessThan(TransmitPower.HIGH.reach());
  }

  @Test
  void powerFallsInCompanyAndRisesAlone() {
    Mesh mesh = new Mesh(Mesh.Kind.POWER.factory, 6, Mesh.timing(2, 50), 1);
    PowerControlledRelay relay = (PowerControlledRelay) mesh.relays.get(0);
    mesh.run(12, (a, b) -> true);
    assertThat(relay.power()).isEqualTo(TransmitPower.ULTRA_LOW);
    mesh.run(12, (a, b) -> false);
    assertThat(relay.power()).isEqualTo(TransmitPower.HIGH);
  }
}
