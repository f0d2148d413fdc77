package org.meshaudit.traces.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.traces.internal.Packets.ALICE;
import static org.meshaudit.traces.internal.Packets.BOB;
import static org.meshaudit.traces.internal.Packets.address;
import static org.meshaudit.traces.internal.Packets.command;
import static org.meshaudit.traces.internal.Packets.event;
import static org.meshaudit.traces.internal.Packets.extendedPdu;
import static org.meshaudit.traces.internal.Packets.extendedReport;
import static org.meshaudit.traces.internal.Packets.hex;
import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.le;
import static org.meshaudit.traces.internal.Packets.legacyReport;
import static org.meshaudit.traces.internal.Packets.pdu;
import static org.meshaudit.traces.internal.check.AppCrowd.wrap;
import static org.meshaudit.traces.internal.check.RuleResult.Status.FAIL;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.traces.internal.Records;

/** What an HCI log shows of the addresses on the air, and of the requests that they send. */
class OwnLogTest {
  private final ScriptedAir air = new ScriptedAir(1);

  private static RuleResult linkability(HostLog log) {
    return ScriptedAir.check(AppCrowd.SETTINGS, log.records.pcap())
        .outcomes()
        .get(TraceRule.LINKABILITY);
  }

  private static String nth(int number) {
    return "4b:00:00:00:00:%02x".formatted(number);
  }

  private static HostLog parameters(HostLog log, int ownAddressType) {
    return log.send(
        0x2036, hex("01 1000 a00000 a00000 07"), le(ownAddressType, 1), Bytes.repeat(0, 14));
  }

  @ParameterizedTest
  @CsvSource({"1, 200, FAIL", "1, 0, PASS", "3, 200, INCONCLUSIVE", "2, 200, INCONCLUSIVE"})
  void anIdentifierThatOutlivesAnAddressLinksIfThatAddressWasOnTheAir(
      int ownAddressType, int lag, RuleResult.Status verdict) {
    HostLog log =
        parameters(new HostLog(), ownAddressType)
            .address(1, nth(0))
            .data(1, wrap(air.noise(16)))
            .enable(1, true);
    for (int change = 1; change <= 3; change++) {
      log.after(1000 - lag).enable(1, false).address(1, nth(change));
      if (lag > 0) {
        log.enable(1, true).after(lag);
      }
      log.data(1, wrap(air.noise(16))).enable(1, true);
    }
    RuleResult result = linkability(log.after(500).enable(1, false).after(9000).send(0x0c03));
    assertThat(result.status()).isEqualTo(verdict);
    assertThat(result.chains())
        .extracting(chain -> chain.micros() / 1_000_000)
        .isEqualTo(verdict == FAIL ? List.of(3500L) : List.of());
  }

  @Test
  void anAddressThatOutlivesItsIdentifiersIsNamedEvenAlone() {
    HostLog log = parameters(new HostLog(), 1).address(1, ALICE);
    for (int change = 0; change < 4; change++) {
      log.data(1, wrap(air.noise(16))).enable(1, true).after(600);
    }
    assertThat(linkability(log.enable(1, false)).describe(false))
        .contains(ALICE + ": followed for 2400 s", "outlives 4 identifiers");
  }

  @ParameterizedTest
  @CsvSource({"true, FAIL", "false, PASS"})
  void aHostsOwnSetsAreNoSecondDevice(boolean shared, RuleResult.Status verdict) {
    Bytes identifier = air.noise(6);
    HostLog log = new HostLog();
    for (int change = 0; change < 9; change++) {
      int set = change % 3;
      log.enable(set, false)
          .parameters(set, 0x10)
          .address(set, nth(change))
          .data(set, wrap(hex("07"), shared ? identifier : air.noise(6), air.noise(2)))
          .enable(set, true);
      log.after(150)
          .add(event(2, legacyReport(3, nth(100 + change / 3), wrap(hex("07"), air.noise(8)))));
    }
    assertThat(linkability(log).status()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"0, INCONCLUSIVE", "1, INCONCLUSIVE", "2, PASS", "3, PASS"})
  void aResolvedIdentityIsNotAKeptAddress(int type, RuleResult.Status verdict) {
    HostLog log = new HostLog();
    for (int i = 0; i < 60; i++) {
      Bytes report = legacyReport(3, "c1:00:00:00:00:01", wrap(air.noise(12)));
      log.after(30)
          .add(
              event(
                  2,
                  join(hex("03"), le(type, 1), report.slice(2)),
                  legacyReport(3, nth(i / 15), wrap(air.noise(12)))));
    }
    assertThat(linkability(log).status()).isEqualTo(verdict);
    assertThat(linkability(log).describe(false).contains("not followed")).isEqualTo(type >= 2);
  }

  @ParameterizedTest
  @CsvSource({"43, scan requests", "45, connection requests"})
  void aRequestCountsAgainstItsSenderAndNotItsTarget(String header, String words) {
    Records sniffed =
        new Records(251).add(0, extendedPdu(ALICE, 1, -1, ServiceData.DEFAULT.wrap(air.message())));
    int type = Integer.parseInt(header, 16);
    Bytes aimedAtOurs =
        sniffed.keep(i -> true).add(9000, pdu(type, address(BOB), address(ALICE))).pcap();
    assertThat(ScriptedAir.failures(ScriptedAir.check(TraceSettings.DEFAULT, aimedAtOurs)))
        .isEmpty();
    Bytes fromOurs = sniffed.add(9000, pdu(type, address(ALICE), address(BOB))).pcap();
    assertThat(ScriptedAir.failures(ScriptedAir.check(TraceSettings.DEFAULT, fromOurs)))
        .singleElement()
        .asString()
        .contains(ALICE + " also sends " + words);
  }

  @ParameterizedTest
  @CsvSource({
    ALICE + ", 01, 01, FAIL",
    BOB + ", 01, 01, PASS",
    ALICE + ", 00, 01, PASS",
    ALICE + ", 01, 03, PASS"
  })
  void aHostMustNotScanActivelyFromItsMeshAddress(
      String scanner, String active, String ownType, RuleResult.Status verdict) {
    HostLog extended =
        HostLog.started(0)
            .send(0x2005, address(scanner))
            .send(0x2041, hex(ownType + "0001" + active + "1000 1000"))
            .send(0x2042, hex("0100 0000 0000"));
    HostLog legacy =
        HostLog.started(0)
            .send(0x2005, address(scanner))
            .send(0x200b, hex(active + "1000 1000" + ownType + "00"))
            .send(0x200c, hex("0100"));
    assertThat(List.of(extended, legacy))
        .allMatch(log -> log.judge(TraceRule.ADVERTISEMENT).status() == verdict);
  }

  @ParameterizedTest
  @CsvSource({"00, FAIL", "0c, PASS"})
  void aHostMustNotConnectFromItsMeshAddress(String status, RuleResult.Status verdict) {
    HostLog log =
        HostLog.started(0)
            .send(0x2005, address(ALICE))
            .add(command(0x2043, hex("000101"), address(BOB)))
            .add(hex("040f04" + status + "01 4320"));
    assertThat(log.judge(TraceRule.ADVERTISEMENT).status()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({ALICE + ", FAIL", BOB + ", PASS"})
  void aScanRequestThatTheControllerReportsCountsAgainstTheScanner(
      String scanner, RuleResult.Status verdict) {
    HostLog log =
        new HostLog()
            .add(
                event(
                    0x0d,
                    extendedReport(
                        0, ALICE, ServiceData.DEFAULT.wrap(air.message().slice(0, 187)))));
    assertThat(
            log.add(join(hex("043e09 13 01 01"), address(scanner)))
                .judge(TraceRule.ADVERTISEMENT)
                .status())
        .isEqualTo(verdict);
  }
}
