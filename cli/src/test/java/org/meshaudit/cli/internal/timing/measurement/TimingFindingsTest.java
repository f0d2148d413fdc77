package org.meshaudit.cli.internal.timing.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Verdict;
import org.meshaudit.hybrids.internal.timing.CraftedInput;
import org.meshaudit.hybrids.internal.timing.Gap;
import org.meshaudit.hybrids.internal.timing.Stopwatch;
import org.meshaudit.reports.internal.RuleReport;

class TimingFindingsTest {
  @ParameterizedTest
  @CsvSource({
    "-100, 300, -200, PASS, One of 400 ns would have shown",
    "50, 300, -200, FAIL, between 50 and 300",
    "-300, -50, -200, FAIL, between -300 and -50",
    "-900, 900, -200, INCONCLUSIVE, too noisy",
    "50, 300, 10, INCONCLUSIVE, The control is off"
  })
  void saysWhatTheIntervalsAllow(
      long lower, long upper, long controlLower, Verdict verdict, String words) {
    Gap open = new Gap((lower + upper) / 2, lower, upper);
    RuleReport findings =
        new TimingFindings(
                new Stopwatch.Result(
                    open,
                    new Gap(20, controlLower, 200),
                    new Gap(900, 800, 1000),
                    Map.of(),
                    150_000),
                5000,
                1000)
            .of("any");
    assertThat(findings.verdict()).isEqualTo(verdict);
    assertThat(findings.items().get(0).finding()).contains(words);
  }

  @ParameterizedTest
  @CsvSource({"ZERO_SIGNATURE, FAIL", "ZERO_SCALAR, FAIL", "TUNED_SCALAR, PASS"})
  void aCraftedInputFailsTheRunUnlessItIsTheKnownLimit(CraftedInput input, Verdict verdict) {
    Gap none = new Gap(0, -100, 100);
    Stopwatch.Result result =
        new Stopwatch.Result(none, none, none, Map.of(input, new Gap(-900, -999, -800)), 150_000);

    assertThat(new TimingFindings(result, 5000, 1000).of("any").verdict()).isEqualTo(verdict);
  }
}
