package org.meshaudit.traces.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.FLAGS;
import static org.meshaudit.traces.internal.Packets.NAME;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.le;
import static org.meshaudit.traces.internal.check.RuleResult.Status.FAIL;
import static org.meshaudit.traces.internal.check.RuleResult.Status.INCONCLUSIVE;
import static org.meshaudit.traces.internal.check.RuleResult.Status.NOT_APPLICABLE;
import static org.meshaudit.traces.internal.check.RuleResult.Status.PASS;

import java.time.Duration;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.traces.internal.air.Advertisers;
import org.meshaudit.traces.internal.air.Trait;

/** Whose advertisements are judged, and how another app's are. */
class SelectionTest {
  private static final TraceSettings NAMED = ScriptedAir.expecting("0xff01", null, false);
  private static final String ALICE_LATER = "46:00:00:00:00:02";

  private final ScriptedAir air = new ScriptedAir(1);

  /** Ten payloads of another app: a header that all share, then the given bytes. */
  private void app(String sender, int start, IntFunction<Bytes> rest) {
    for (int i = 0; i < 10; i++) {
      air.send(sender, start + 30 * i, join(hex("a1a2a3a4a5"), rest.apply(i)));
    }
  }

  @Test
  void aGadgetThatSharesTheUuidIsNotOurs() {
    air.advertise(
        BOB, 1, join(FLAGS, hex("0616 01ff 120064")), Set.of(Trait.LEGACY, Trait.CONNECTABLE));
    assertThat(ScriptedAir.judge(air.all, TraceSettings.DEFAULT).frames()).isZero();
    air.device(ALICE, 0, 5, turn -> true);
    assertThat(ScriptedAir.judge(air.all, TraceSettings.DEFAULT).frames()).isEqualTo(20);
    assertThat(air.judge(TraceRule.ADVERTISEMENT).status()).isEqualTo(PASS);
  }

  @Test
  void whateverOneOfOursSendsUnderTheUuidIsJudged() {
    air.device(ALICE, 0, 5, turn -> true).send(ALICE, 9, hex("1f00"));
    air.advertise(ALICE, 10, hex("f41601ff11"), Set.of());
    assertThat(air.judge(TraceRule.FRAMING).findings())
        .extracting(Observation::text)
        .containsExactly(
            "unknown kind 15", "the service data runs past the end of the advertisement");
  }

  @Test
  void aNamedLinkIsHeldAgainstTheFrames() {
    TraceSettings usual = TraceSettings.DEFAULT;
    TraceSettings compact =
        new TraceSettings(
            null,
            Link.BLE_COMPACT,
            null,
            usual.digestInterval(),
            usual.keep(),
            usual.delay(),
            false,
            usual.alpha(),
            usual.filter());
    assertThat(air.device(ALICE, 0, 5, turn -> true).judge(TraceRule.FRAMING, compact).status())
        .isEqualTo(FAIL);
  }

  @Test
  void aNameInAScanResponseFromTheSameAddressMarksTheDevice() {
    air.device(ALICE, 0, 5, turn -> true).advertise(BOB, 1, NAME, Set.of(Trait.SCAN_RESPONSE));
    assertThat(air.judge(TraceRule.ADVERTISEMENT).status()).isEqualTo(PASS);
    air.advertise(ALICE, 1, NAME, Set.of(Trait.SCAN_RESPONSE));
    assertThat(air.judge(TraceRule.ADVERTISEMENT).findings())
        .anyMatch(finding -> finding.text().endsWith("carries a name"));
  }

  @Test
  void aLogWithoutTheParametersCannotShowThatNothingIsConnectable() {
    air.advertise(
        ALICE, 0, ServiceData.DEFAULT.wrap(air.message()), Set.of(Trait.UNKNOWN_PARAMETERS));
    assertThat(air.judge(TraceRule.ADVERTISEMENT).status()).isEqualTo(INCONCLUSIVE);
  }

  @Test
  void anotherAppGetsTheRulesThatNeedNoFormat() {
    app(ALICE, 0, i -> air.noise(8));
    app(ALICE_LATER, 300, i -> air.noise(8));
    app(BOB, 5, i -> air.noise(8));
    assertThat(ScriptedAir.judge(air.all, NAMED).outcomes().values())
        .extracting(RuleResult::status)
        .containsExactly(
            INCONCLUSIVE, PASS, PASS, NOT_APPLICABLE, NOT_APPLICABLE, NOT_APPLICABLE, PASS);
    assertThat(
            air.judge(
                    TraceRule.SCHEDULE,
                    ScriptedAir.expecting("FF01", Duration.ofSeconds(30), false))
                .status())
        .isEqualTo(PASS);
    assertThat(
            air.judge(
                    TraceRule.SCHEDULE,
                    ScriptedAir.expecting("FF01", Duration.ofSeconds(60), false))
                .status())
        .isEqualTo(FAIL);
  }

  @Test
  void anotherAppsIdLinksOnceASecondDeviceShowsThatItIsOne() {
    app(ALICE, 0, i -> hex("01020304"));
    app(ALICE_LATER, 300, i -> hex("01020304"));
    assertThat(air.judge(TraceRule.LINKABILITY, NAMED).status()).isEqualTo(INCONCLUSIVE);
    app(BOB, 5, i -> hex("11121314"));
    assertThat(air.judge(TraceRule.LINKABILITY, NAMED).findings())
        .extracting(Observation::text)
        .containsExactly(
            ALICE
                + ", then "
                + ALICE_LATER
                + ": followed for 570 s by the constant 01020304 at offset 5 of the payload; the chance of a false link is at most 2e-9");
  }

  @ParameterizedTest
  @CsvSource({
    "10, 100, 3, FAIL",
    "10, 100, 1, INCONCLUSIVE",
    "180, 100, 3, PASS",
    "10, 0, 3, PASS"
  })
  void aCounterLinksUnlessItRestartsOrIsEveryonesClock(
      int resumesAt, int bobStartsAt, int changes, RuleResult.Status verdict) {
    app(ALICE, 0, i -> le(i, 1));
    app(BOB, 5, i -> le(bobStartsAt + i, 1));
    for (int change = 1; change <= changes; change++) {
      int before = change;
      app("46:00:00:00:01:0" + change, 300 * change, i -> le(resumesAt * before + i, 1));
      if (change < changes) {
        app(
            "56:00:00:00:01:0" + change,
            5 + 300 * change,
            i -> le(bobStartsAt * (1 + before) + 10 * before + i, 1));
      }
    }
    assertThat(air.judge(TraceRule.LINKABILITY, NAMED).status()).isEqualTo(verdict);
  }

  @Test
  void findsALongUuidThatIsOnlyListed() {
    air.advertise(
        BOB, 0, join(hex("1107 100f0e0d0c0b0a090807060504030201"), NAME), Set.of(Trait.LEGACY));
    TraceSettings expected =
        ScriptedAir.expecting("01020304-0506-0708-090A-0B0C0D0E0F10", null, false);
    assertThat(air.judge(TraceRule.ADVERTISEMENT, expected).findings())
        .extracting(Observation::text)
        .containsExactly("carries a name");
    Advertisers listed = new Advertisers();
    air.all.forEach(listed);
    assertThat(listed.table())
        .last()
        .asString()
        .contains("07,09", "--service-uuid 01020304-0506-0708-090A-0B0C0D0E0F10");
    assertThat(ServiceUuid.parse("0000FF01-0000-1000-8000-00805F9B34FB"))
        .isEqualTo(ServiceUuid.of(ServiceData.DEFAULT));
  }

  @Test
  void aSurplusOfOneValueAcrossPositionsIsBias() {
    for (int i = 0; i < 60; i++) {
      Bytes message = air.message();
      air.send(
          ALICE,
          30 * i,
          join(message.slice(0, 40 + 3 * i), Bytes.repeat(0, 3), message.slice(43 + 3 * i)));
    }
    assertThat(air.judge(TraceRule.BIAS).findings())
        .singleElement()
        .matches(finding -> finding.text().startsWith("0x00 occurs"));
  }
}
