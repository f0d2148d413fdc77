package org.meshaudit.traces.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.traces.internal.Packets.read;
import static org.meshaudit.traces.internal.check.RuleResult.Status.FAIL;
import static org.meshaudit.traces.internal.check.RuleResult.Status.INCONCLUSIVE;
import static org.meshaudit.traces.internal.check.RuleResult.Status.PASS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.protocol.Link;
import org.meshaudit.traces.internal.Packets;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.sim.Fault;
import org.meshaudit.traces.internal.sim.Recorder.Format;
import org.meshaudit.traces.internal.sim.RecordingPlan;

/** The rules on recordings of real devices. */
class RecordedRulesTest {
  private static final Duration LENGTH = Duration.ofMinutes(10);

  private static List<Advertisement> heard(RecordingPlan plan, Format format) {
    return read(Packets.record(plan, format), Capture.View.ON_AIR).all();
  }

  @Property(seed = "3", tries = 6)
  void soundDevicesPassEveryRule(
      @ForAll long seed, @ForAll Format format, @ForAll boolean lossy, @ForAll boolean compact) {
    RecordingPlan plan =
        RecordingPlan.of(seed, 3, Duration.ofMinutes(15))
            .withLoss(lossy ? 0.25 : 0)
            .withLink(compact ? Link.BLE_COMPACT : Link.BLE);
    assertThat(ScriptedAir.judge(heard(plan, format), TraceSettings.DEFAULT).outcomes())
        .allSatisfy(
            (rule, outcome) -> assertThat(outcome.status()).as("%s", outcome).isEqualTo(PASS));
  }

  @ParameterizedTest
  @CsvSource({
    "VERSION, PCAPNG, FRAMING",
    "CHAINED, PCAPNG, FRAMING",
    "LENGTH, BTSNOOP, FRAMING LENGTH",
    "CONNECTABLE, PCAPNG, ADVERTISEMENT",
    "CONNECTABLE, BTSNOOP, ADVERTISEMENT",
    "NAME, BTSNOOP, FRAMING ADVERTISEMENT",
    "TX_POWER, PCAPNG, FRAMING ADVERTISEMENT",
    "TX_POWER, BTSNOOP, ADVERTISEMENT",
    "GAPS, PCAPNG, SCHEDULE",
    "EXTRAS, BTSNOOP, SCHEDULE",
    "KEY_REUSE, PCAPNG, EPHEMERAL_KEYS",
    "BIAS, PCAPNG, BIAS",
    "CONSTANT, BTSNOOP, BIAS LINKABILITY",
    "COUNTER, PCAPNG, LINKABILITY"
  })
  void aFaultFailsItsRulesAndNoOthers(Fault fault, Format format, String rules) {
    RecordingPlan plan =
        RecordingPlan.of(1, 3, fault == Fault.GAPS ? LENGTH.multipliedBy(2) : LENGTH)
            .withFault(fault);
    Map<TraceRule, RuleResult> outcomes =
        ScriptedAir.judge(heard(plan, format), TraceSettings.DEFAULT).outcomes();
    List<TraceRule> failed =
        Stream.of(TraceRule.values()).filter(rule -> outcomes.get(rule).status() == FAIL).toList();
    // A short counter's high bits are truly biased, which shows if the senders start alike.
    String counter = "byte " + (Link.BLE.frameBytes() - 1) + " ";
    boolean byTheCounter =
        fault == Fault.COUNTER
            && outcomes.get(TraceRule.BIAS).findings().stream()
                .allMatch(finding -> finding.text().contains(counter));
    assertThat(failed)
        .filteredOn(rule -> !(byTheCounter && rule == TraceRule.BIAS))
        .extracting(TraceRule::name)
        .containsExactly(rules.split(" ", -1));
    assertThat(failed)
        .allSatisfy(rule -> assertThat(outcomes.get(rule).findings().get(0).places()).isNotEmpty());
  }

  @Test
  void aShortCaptureSaysWhatItCannotDecide() {
    List<Advertisement> minute =
        heard(RecordingPlan.of(1, 3, LENGTH), Format.PCAPNG).subList(0, 30);
    Map<TraceRule, RuleResult> outcomes =
        ScriptedAir.judge(minute, TraceSettings.DEFAULT).outcomes();
    assertThat(List.of(TraceRule.SCHEDULE, TraceRule.BIAS, TraceRule.LINKABILITY))
        .allMatch(rule -> outcomes.get(rule).status() == INCONCLUSIVE);
    assertThat(outcomes.get(TraceRule.FRAMING).status()).isEqualTo(PASS);
  }

  @Test
  void aLateStartAnOutageAndRecordsOutOfOrderAreNoFault() {
    List<Advertisement> all =
        heard(RecordingPlan.of(2, 3, Duration.ofMinutes(20)).withLoss(0.2), Format.BTSNOOP);
    List<Advertisement> kept = new ArrayList<>(all.subList(all.size() / 2, all.size()));
    kept.addAll(all.subList(all.size() / 8, all.size() * 3 / 8));
    assertThat(
            ScriptedAir.judge(kept, TraceSettings.DEFAULT)
                .outcomes()
                .get(TraceRule.SCHEDULE)
                .status())
        .isEqualTo(PASS);
  }
}
