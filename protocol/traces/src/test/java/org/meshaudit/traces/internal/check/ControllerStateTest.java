package org.meshaudit.traces.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.NAME;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.check.RuleResult.Status.FAIL;
import static org.meshaudit.traces.internal.check.RuleResult.Status.INCONCLUSIVE;
import static org.meshaudit.traces.internal.check.RuleResult.Status.PASS;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.protocol.Bytes;

/** A host's log is judged by what its controller sent, and not by what it was asked to. */
class ControllerStateTest {
  private static final int CONNECTABLE = 1;

  private static RuleResult.Status advertisement(HostLog log) {
    return log.judge(TraceRule.ADVERTISEMENT).status();
  }

  @Test
  void dataIsSentOnlyOnceItsSetIsEnabled() {
    HostLog log = new HostLog().parameters(1, 0).address(1, ALICE).turns(5);
    assertThat(log.check().frames()).isZero();
    assertThat(log.check().notes()).anyMatch(note -> note.contains("was not enabled"));
    assertThat(log.refuseNext().enable(1, true).check().frames()).isZero();
    assertThat(log.enable(1, true).turns(2).check().frames()).isEqualTo(3);
  }

  @Test
  void aSetStopsWhenItIsDisabledEndedRemovedOrReset() {
    List<UnaryOperator<HostLog>> stops =
        List.of(
            log -> log.enable(1, false),
            log -> log.send(0x2039, hex("0000")),
            log -> log.add(hex("043e06 12 43 01 0000 01")),
            log -> log.send(0x203c, hex("01")),
            log -> log.send(0x203d),
            log -> log.send(0x0c03));
    assertThat(HostLog.started(0).turns(5).check().frames()).isEqualTo(6);
    for (UnaryOperator<HostLog> stop : stops) {
      HostLog log = stop.apply(HostLog.started(0).turns(3)).turns(2);
      assertThat(log.check().frames()).isEqualTo(4);
      assertThat(log.judge(TraceRule.SCHEDULE).describe(false)).contains("never sent");
    }
  }

  @Test
  void aRefusedMessageIsNamedAndKeepsTheScheduleFromPassing() {
    assertThat(HostLog.started(0).turns(11).judge(TraceRule.SCHEDULE).status()).isEqualTo(PASS);
    HostLog log = HostLog.started(0).turns(5).refuseNext().turns(6);
    assertThat(log.judge(TraceRule.SCHEDULE).status()).isEqualTo(INCONCLUSIVE);
    assertThat(log.check().notes())
        .anyMatch(note -> note.contains("refused Set Extended Advertising Data with status 0x07"));
  }

  @Test
  void refusedParametersLeaveTheOldOnes() {
    assertThat(advertisement(HostLog.started(0).refuseNext().parameters(1, CONNECTABLE).turns(2)))
        .isEqualTo(PASS);
    HostLog kept = new HostLog().parameters(1, CONNECTABLE).refuseNext().parameters(1, 0);
    assertThat(advertisement(kept.message().enable(1, true))).isEqualTo(FAIL);
  }

  @Test
  void parametersCountFromWhenTheSetIsEnabled() {
    HostLog log = HostLog.started(0).enable(1, false).parameters(1, CONNECTABLE);
    assertThat(advertisement(log)).isEqualTo(PASS);
    assertThat(advertisement(log.enable(1, true))).isEqualTo(FAIL);
  }

  @Test
  void periodicAdvertisingMarksASetOnceItIsEnabled() {
    HostLog log = HostLog.started(0).send(0x203f, hex("0103 05"), NAME);
    assertThat(advertisement(log.refuseNext().send(0x2040, hex("0101")))).isEqualTo(PASS);
    assertThat(advertisement(log.send(0x2040, hex("0102")))).isEqualTo(PASS);
    assertThat(log.send(0x2040, hex("0101")).judge(TraceRule.ADVERTISEMENT).describe(false))
        .contains("periodic advertising (sync info) on set 1", "carries a name");
  }

  @Test
  void aScanResponseIsSentOnlyByAScannableSet() {
    assertThat(advertisement(HostLog.started(0).send(0x2038, hex("010301 05"), NAME)))
        .isEqualTo(PASS);
    HostLog scannable = HostLog.started(2).send(0x2038, hex("010301 05"), NAME);
    assertThat(scannable.judge(TraceRule.ADVERTISEMENT).describe(false)).contains("carries a name");
  }

  @ParameterizedTest
  @CsvSource({ALICE + ", FAIL", BOB + ", PASS"})
  void aSecondSetWithNoDataCountsIfItSharesTheAddress(String address, RuleResult.Status verdict) {
    HostLog log = HostLog.started(0).parameters(2, 0x13).address(2, address).enable(2, true);
    assertThat(advertisement(log)).isEqualTo(verdict);
  }

  @Test
  void aLogWithNoResultsCanFailAndCannotPass() {
    for (int properties : List.of(0, CONNECTABLE)) {
      Bytes commands = HostLog.started(properties).turns(3).records.keep(i -> i % 2 == 0).pcap();
      TraceCheck check = ScriptedAir.check(TraceSettings.DEFAULT, commands);
      assertThat(check.outcomes().get(TraceRule.ADVERTISEMENT).status())
          .isEqualTo(properties == 0 ? INCONCLUSIVE : FAIL);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.001, PASS", "5, FAIL"})
  void oldDataUnderANewAddressLinksIfItLastsAnEvent(double seconds, RuleResult.Status verdict) {
    ScriptedAir air = new ScriptedAir(2);
    Supplier<Bytes> identifier = () -> join(hex("17166ffd"), air.noise(20));
    HostLog log = new HostLog().parameters(1, 0x10).address(1, ALICE);
    log.data(1, identifier.get()).enable(1, true).after(60).address(1, BOB);
    log.after(seconds).data(1, identifier.get());
    TraceCheck check =
        ScriptedAir.check(ScriptedAir.expecting("FD6F", null, false), log.records.pcap());
    assertThat(check.outcomes().get(TraceRule.LINKABILITY).status()).isEqualTo(verdict);
  }
}
