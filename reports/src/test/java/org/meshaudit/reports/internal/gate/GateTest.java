package org.meshaudit.reports.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.Samples;
import org.meshaudit.reports.internal.gate.Expectations.Line;

class GateTest {
  private static final Expectations NONE = new Expectations("a.toml", List.of(), List.of());
  private static final Expectations ACCEPTS =
      new Expectations("a.toml", List.of(new Line<>(4, "mint/x", "Known.")), List.of());

  @ParameterizedTest
  @CsvSource({
    "FAIL,           true,  PASS,         ",
    "PASS,           false, PASS,         ",
    "KNOWN_LIMIT,    false, PASS,         ",
    "NOT_APPLICABLE, false, PASS,         ",
    "FAIL,           false, FAIL,         add this under [accepted] in a.toml",
    "PASS,           true,  FAIL,         now passes. Delete line 4 of a.toml",
    "KNOWN_LIMIT,    true,  FAIL,         Delete line 4 of a.toml",
    "NOT_APPLICABLE, true,  FAIL,         Delete line 4 of a.toml",
    "INCONCLUSIVE,   true,  INCONCLUSIVE, cannot be accepted",
    "INCONCLUSIVE,   false, INCONCLUSIVE, cannot be accepted"
  })
  void judgesEachVerdictListedOrNot(
      Verdict found, boolean listed, Verdict expected, String advice) {
    Gate gate =
        Gate.of(
            listed ? ACCEPTS : NONE,
            List.of(),
            Samples.report(Samples.check("mint/x", found), Samples.check("mint/y", Verdict.PASS)));
    assertThat(gate.verdict()).isEqualTo(expected);
    if (advice == null) {
      assertThat(gate.problems()).isEmpty();
    } else {
      assertThat(gate.problems())
          .singleElement()
          .extracting(Gate.Problem::message)
          .asString()
          .contains("mint/x", advice);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "FAIL, PASS, PASS",
    "FAIL, INCONCLUSIVE, INCONCLUSIVE",
    "PASS, PASS, FAIL",
    "NOT_APPLICABLE, NOT_APPLICABLE, FAIL"
  })
  void anAcceptedPropertyMustBeBrokenByAnyOfItsChecks(
      Verdict one, Verdict other, Verdict expected) {
    Report report = Samples.report(Samples.check("mint/x", one), Samples.check("mint/y", other));
    String property = report.check("mint/x").check().property().toString();
    Expectations accepts =
        new Expectations("a.toml", List.of(new Line<>(4, property, "Known.")), List.of());
    assertThat(Gate.of(accepts, List.of(), report).verdict()).isEqualTo(expected);
  }

  @Test
  void anEpsilonForACheckThatDoesNotApplyFailsTheGate() {
    Expectations tight =
        new Expectations("a.toml", List.of(), List.of(new Line<>(2, "mint/x", 0.01)));
    Report report =
        Samples.report(
            Samples.check("mint/x", Verdict.NOT_APPLICABLE), Samples.check("mint/y", Verdict.PASS));
    assertThat(Gate.of(tight, List.of(), report).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Property(seed = "72", tries = 200)
  void passesExactlyWhenTheFailuresAreTheAcceptedOnesAndAllIsDecided(
      @ForAll @Size(max = 3) List<Verdict> others, @ForAll Verdict listed) {
    List<CheckResult> checks = new ArrayList<>(List.of(Samples.check("mint/x", listed)));
    others.forEach(verdict -> checks.add(Samples.check("mint/y" + checks.size(), verdict)));
    Gate gate = Gate.of(ACCEPTS, List.of(), Samples.report(checks.toArray(CheckResult[]::new)));
    assertThat(gate.verdict() == Verdict.PASS)
        .isEqualTo(
            listed == Verdict.FAIL
                && !others.contains(Verdict.FAIL)
                && !others.contains(Verdict.INCONCLUSIVE));
  }
}
