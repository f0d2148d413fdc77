package org.meshaudit.traces.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.NAME;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.le;
import static org.meshaudit.traces.internal.check.RuleResult.Status.FAIL;
import static org.meshaudit.traces.internal.check.RuleResult.Status.INCONCLUSIVE;
import static org.meshaudit.traces.internal.check.RuleResult.Status.PASS;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.Trait;

/** What links the addresses of an app whose format is unknown. */
class OtherAppsTest {
  private static final String ALICE_LATER = "46:00:00:00:00:02";
  private static final TraceSettings APPLE =
      ScriptedAir.expecting(AdTypeSelector.manufacturer("0x004C"), null, false);

  private ScriptedAir air = new ScriptedAir(1);

  /** Sends manufacturer data every 10 s. */
  private void send(String sender, int from, int times, Bytes payload) {
    Bytes data = join(le(3 + payload.length(), 1), hex("ff4c00"), payload);
    for (int i = 0; i < times; i++) {
      air.advertise(sender, from + 10 * i, data, Set.of(Trait.LEGACY));
    }
  }

  private RuleResult linkability() {
    return air.judge(TraceRule.LINKABILITY, APPLE);
  }

  /** The identifier changes every 9 advertisements, and the address {@code lag} after that. */
  @Property(seed = "3", tries = 60)
  void aRollingIdentifierLinksUnlessItChangesWithTheAddress(
      @ForAll long seed, @ForAll @IntRange(min = -3, max = 3) int lag, @ForAll boolean alone) {
    air = new ScriptedAir(seed);
    List<Bytes> ids = Stream.generate(() -> air.noise(16)).limit(4).toList();
    for (int i = 0; i < 36; i++) {
      send(
          i < 18 + lag ? ALICE : ALICE_LATER,
          10 * i,
          1,
          join(hex("0c0e"), ids.get(i / 9), air.noise(2)));
    }
    if (!alone) {
      send(BOB, 0, 36, join(hex("0c0e"), air.noise(18)));
    }
    assertThat(linkability().status()).isEqualTo(lag == 0 ? PASS : FAIL);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10})
  void aSharedHeaderIsNoIdentifier(int times) {
    send(ALICE, 0, times, join(hex("a1a2a3a4a5"), air.noise(20)));
    send(ALICE_LATER, 100, times, join(hex("a1a2a3a4a5"), air.noise(20)));
    send(BOB, 0, 20, join(hex("b1b2b3b4b5"), air.noise(20)));
    assertThat(linkability().status()).isEqualTo(INCONCLUSIVE);
  }

  @Test
  void aFixedFrameBetweenOthersIsNoRollingIdentifier() {
    Bytes fixed = air.noise(16);
    for (int i = 0; i < 20; i++) {
      send(i < 10 ? ALICE : ALICE_LATER, 10 * i, 1, i % 2 == 0 ? fixed : air.noise(16));
    }
    assertThat(linkability().status()).isEqualTo(INCONCLUSIVE);
  }

  @ParameterizedTest
  @CsvSource({"4, FAIL", "1, FAIL", "c, INCONCLUSIVE"})
  void onlyPrivateAddressesRotate(String firstDigit, RuleResult.Status verdict) {
    Bytes payload = air.noise(10);
    send(firstDigit + "0:00:00:00:00:01", 0, 5, payload);
    send(firstDigit + "0:00:00:00:00:02", 50, 5, payload);
    send(BOB, 0, 10, air.noise(10));
    assertThat(linkability().status()).isEqualTo(verdict);
  }

  @Test
  void selectsByCompanyOrByAdType() {
    air.advertise(ALICE, 0, hex("05ff4c001005"), Set.of());
    air.advertise(BOB, 0, join(hex("05ff06001005"), NAME), Set.of());
    assertThat(air.judge(TraceRule.ADVERTISEMENT, APPLE).status()).isEqualTo(PASS);
    TraceSettings anyMaker = ScriptedAir.expecting(AdTypeSelector.type("FF"), null, false);
    assertThat(air.judge(TraceRule.ADVERTISEMENT, anyMaker).describe(false))
        .contains("Carries a name");
  }

  @Property(seed = "3", tries = 50)
  void aPayloadThatOnlyStartsLikeAFrameIsNotOurs(
      @ForAll @IntRange(min = 0x11, max = 0x13) int header,
      @ForAll @IntRange(min = 1, max = 100) int length) {
    air = new ScriptedAir(length);
    air.send(BOB, 0, join(le(header, 1), air.noise(length)));
    air.send(ALICE_LATER, 0, join(hex("80"), air.noise(length)));
    assertThat(ScriptedAir.judge(air.all, ScriptedAir.expecting("FF01", null, false)).frames())
        .isZero();
    air.device(ALICE, 0, 2, turn -> true);
    assertThat(ScriptedAir.judge(air.all, TraceSettings.DEFAULT).frames()).isEqualTo(8);
  }

  @Test
  void messagesOfAWrongLengthAreStillOurs() {
    air.send(ALICE, 0, air.message().slice(0, 100));
    air.send(ALICE, 30, air.message().slice(0, 100));
    assertThat(air.judge(TraceRule.FRAMING).status()).isEqualTo(FAIL);
  }
}
