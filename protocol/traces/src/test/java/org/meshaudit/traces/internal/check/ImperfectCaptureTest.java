package org.meshaudit.traces.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.address;
import static org.meshaudit.traces.internal.Packets.event;
import static org.meshaudit.traces.internal.Packets.extendedPdu;
import static org.meshaudit.traces.internal.Packets.extendedReport;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.pdu;
import static org.meshaudit.traces.internal.check.RuleResult.Status.FAIL;
import static org.meshaudit.traces.internal.check.RuleResult.Status.INCONCLUSIVE;
import static org.meshaudit.traces.internal.check.RuleResult.Status.PASS;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.traces.internal.Packets;
import org.meshaudit.traces.internal.Records;
import org.meshaudit.traces.internal.sim.Fault;
import org.meshaudit.traces.internal.sim.Recorder.Format;
import org.meshaudit.traces.internal.sim.RecordingPlan;

/** What a capture lacks is not held against a device, and hides no more than it must. */
class ImperfectCaptureTest {
  private static final Map<Format, Records> SOUND = new EnumMap<>(Format.class);

  private static Records recorded(Format format, Fault fault) {
    RecordingPlan plan = RecordingPlan.of(1, 3, Duration.ofMinutes(20));
    return Records.of(Packets.record(fault == null ? plan : plan.withFault(fault), format));
  }

  private static Records sound(Format format) {
    return SOUND.computeIfAbsent(format, unused -> recorded(format, null));
  }

  private static TraceCheck check(Bytes... files) {
    return ScriptedAir.check(TraceSettings.DEFAULT, files);
  }

  private static RuleResult.Status status(TraceRule rule, Bytes... files) {
    return check(files).outcomes().get(rule).status();
  }

  private static Bytes report(int type, Bytes data) {
    return event(0x0d, extendedReport(type, ALICE, data));
  }

  /** Three whole messages from Alice, as a host hears them. */
  private static Records heard() {
    ScriptedAir air = new ScriptedAir(1);
    Records records = new Records(187);
    for (long micros = 0; micros < 90_000_000; micros += 30_000_000) {
      Bytes data = ServiceData.DEFAULT.wrap(air.message());
      records.add(micros, report(0x20, data.slice(0, 229))).add(micros, report(0, data.slice(229)));
    }
    return records;
  }

  @Property(seed = "3", tries = 150)
  void noDamageMakesASoundRecordingFail(
      @ForAll Format format, @ForAll RecordDamage damage, @ForAll long seed) {
    Bytes file = damage.apply(sound(format), new SplittableRandom(seed));
    assertThat(ScriptedAir.failures(check(file))).isEmpty();
  }

  @Property(seed = "3", tries = 20)
  void aSoundRecordingInTwoFilesFailsNothing(
      @ForAll Format format, @ForAll @IntRange(min = 1, max = 999) int thousandths) {
    Records all = sound(format);
    int cut = all.all.size() * thousandths / 1000;
    assertThat(
            ScriptedAir.failures(
                check(all.keep(i -> i >= cut).pcap(), all.keep(i -> i < cut).pcap())))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "BTSNOOP, GAPS, SCHEDULE",
    "PCAPNG, EXTRAS, SCHEDULE",
    "BTSNOOP, KEY_REUSE, EPHEMERAL_KEYS",
    "PCAPNG, COUNTER, LINKABILITY"
  })
  void aFaultStillFailsInADamagedCapture(Format format, Fault fault, TraceRule rule) {
    Records faulty = recorded(format, fault);
    assertThat(status(rule, faulty.keep(i -> i % 97 != 96).pcap())).isEqualTo(FAIL);
    for (long micros : List.of(-40_000_000L, 17_000_000L)) {
      RuleResult result =
          check(faulty.stepClock(faulty.all.size() * 3 / 4, micros).pcap()).outcomes().get(rule);
      assertThat(result.status()).as("%d: %s", micros, result.describe(false)).isEqualTo(FAIL);
    }
  }

  @ParameterizedTest
  @CsvSource({"-40, clock goes back", "40, clock was set"})
  void aClockStepIsNamed(int seconds, String words) {
    Records all = sound(Format.PCAPNG);
    Bytes file = all.stepClock(all.all.size() / 8 * 2, seconds * 1_000_000L).pcap();
    RuleResult schedule = check(file).outcomes().get(TraceRule.SCHEDULE);
    assertThat(schedule.status()).isEqualTo(INCONCLUSIVE);
    assertThat(schedule.describe(false)).contains(words);
  }

  @Test
  void oneDeviceWhoseTurnMovesIsNoClockStep() {
    ScriptedAir air = new ScriptedAir(1).device(ALICE, 0, 40, turn -> true);
    air.device(BOB, 7, 20, turn -> true).device(BOB, 617, 20, turn -> true);
    assertThat(air.judge(TraceRule.SCHEDULE).status()).isEqualTo(FAIL);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void messagesThatWereStoredShortAreReportedAsDamage(Format format) {
    RuleResult schedule = check(sound(format).pcap(240)).outcomes().get(TraceRule.SCHEDULE);
    assertThat(schedule.status()).isEqualTo(INCONCLUSIVE);
    assertThat(schedule.describe(false)).contains("Damaged records may have held");
  }

  @Test
  void aHeadJoinedToALaterTailIsNoReuseOfItsKey() {
    Records records = heard();
    Bytes head = records.all.get(0).data();
    Bytes otherTail = records.all.get(3).data();
    Records loose = records.keep(i -> true).add(70_000_000, head).add(70_030_000, otherTail);
    assertThat(status(TraceRule.EPHEMERAL_KEYS, loose.pcap())).isEqualTo(PASS);
    Records tight = records.add(70_000_000, head).add(70_000_200, otherTail);
    assertThat(status(TraceRule.EPHEMERAL_KEYS, tight.pcap())).isEqualTo(FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "c1c2c3c4c5c6c7c8c9cacbcccdcecfd0, PASS",
    "0f99c3c4c5c6c7c8c9cacbcccdcecfd0, PASS",
    "0fffc3c4c5c6c7c8c9cacbcccdcecfd0, INCONCLUSIVE",
    "0409616263, FAIL",
    "'', FAIL"
  })
  void aLoneReportFailsOnlyIfItCannotBeATail(String data, RuleResult.Status verdict) {
    Bytes file = heard().add(70_000_000, report(0, hex(data))).pcap();
    assertThat(status(TraceRule.ADVERTISEMENT, file)).isEqualTo(verdict);
  }

  @Test
  void allThatAnAddressSendsIsJudgedEvenWithNoData() {
    Records sniffed = new Records(251);
    sniffed.add(
        0, extendedPdu(ALICE, 1, -1, ServiceData.DEFAULT.wrap(new ScriptedAir(1).message())));
    Map<String, Function<String, Bytes>> kinds =
        Map.of(
            "connectable", from -> pdu(0x40, address(from)),
            "directed", from -> pdu(0x41, address(from), address(BOB)),
            "scannable", from -> pdu(0x47, hex("8701"), address(from)),
            "has no data", from -> pdu(0x42, address(from)));
    kinds.forEach(
        (words, packet) -> {
          Bytes another = sniffed.keep(i -> true).add(1_000_000, packet.apply(BOB)).pcap();
          assertThat(status(TraceRule.ADVERTISEMENT, another)).isEqualTo(PASS);
          Bytes same = sniffed.keep(i -> true).add(1_000_000, packet.apply(ALICE)).pcap();
          assertThat(ScriptedAir.failures(check(same))).singleElement().asString().contains(words);
        });
    Bytes directed =
        event(0x0b, join(hex("0101"), address(ALICE), hex("01"), address(BOB), hex("c0")));
    assertThat(status(TraceRule.ADVERTISEMENT, heard().add(70_000_000, directed).pcap()))
        .isEqualTo(FAIL);
  }

  @Property(seed = "3", tries = 4)
  void aSecondViewOnAnotherClockHidesNoCounter(
      @ForAll @IntRange(min = -7200, max = 7200) int seconds) {
    Records sniffer = recorded(Format.PCAPNG, Fault.COUNTER);
    Bytes other = sniffer.stepClock(0, seconds * 1_000_000L).pcap();
    assertThat(status(TraceRule.LINKABILITY, sniffer.pcap(), other)).isEqualTo(FAIL);
  }

  @Test
  void aLongSoundCaptureDoesNotDiluteTheBiasOfAShortOne() {
    ScriptedAir air = new ScriptedAir(1);
    Records biased = new Records(251);
    Records fair = new Records(251);
    for (int i = 0; i < 1030; i++) {
      byte[] frame = air.message().toArray();
      frame[32] &= 0x7f;
      frame[100] |= (byte) (i < 30 ? 1 : 0);
      Bytes data = ServiceData.DEFAULT.wrap(Bytes.of(frame));
      (i < 30 ? biased : fair).add(30_000_000L * i, extendedPdu(i < 30 ? ALICE : BOB, 1, -1, data));
    }
    assertThat(status(TraceRule.BIAS, fair.pcap())).isEqualTo(PASS);
    assertThat(status(TraceRule.BIAS, fair.pcap(), biased.pcap())).isEqualTo(FAIL);
  }

  @Test
  void biasHasThePowerOfAThirdOfAlpha() {
    // By the binomial law this is 0.55, and a thousandth of alpha would give 0.17. Three standard
    // deviations of 150 runs are 18.
    assertThat(BiasCalibration.failures(1, 150, 120, 0.75)).isBetween(64, 101);
    assertThat(BiasCalibration.failures(1, 50, 120, 0.5)).isZero();
  }
}
