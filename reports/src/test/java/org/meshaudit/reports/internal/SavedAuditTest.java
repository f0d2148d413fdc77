package org.meshaudit.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;

class SavedAuditTest {
  private static final Options OPTIONS =
      Options.of(Profile.RELEASE, Long.MAX_VALUE)
          .withEpsilon(0.3)
          .withAlpha(0.01)
          .withMaxTrials(99)
          .withEpsilons(Map.of("mint/fine", 0.05));
  private static final CheckResult CHECK = Samples.check("mint/fine", Verdict.PASS);
  private static final String JSON =
      JsonReport.of(PublishedAudit.of(Samples.report("café", OPTIONS, CHECK)));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-32LE,true"
  })
  void readsBackTheOptionsInAnyEncoding(String charset, boolean marked) throws IOException {
    Files.writeString(
        folder.resolve("report.json"),
        (marked ? "\uFEFF" : "") + JSON.replace("\n", "\r\n"),
        Charset.forName(charset));
    SavedAudit saved = SavedAudit.read(folder);
    assertThat(saved.options()).usingRecursiveComparison().isEqualTo(OPTIONS);
    assertThat(saved.target()).isEqualTo("café");
    assertThat(saved.result("MINT/Fine").isRepeatedBy(CHECK)).isTrue();
    assertThat(saved.result("mint/fine").isRepeatedBy(Samples.check("mint/fine", Verdict.FAIL)))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "schema": 1        | "schema": 2                   | it has schema 2
          "audit"            | "timing"                      | a report of 'timing'
          "seed"             | "sead"                        | 'seed' is missing
          9223372036854775807 | 9.223372036854776e18         | 'seed' must be a whole number
          "alpha": 0.01      | "alpha": "0.01"               | 'alpha' must be a number
          "alpha": 0.01      | "alpha": 7                    | alpha must be at least
          "alpha": 0.01      | "alpha": 0.01, "alpha": 0.02  | Duplicate field
          "release"          | "slow"                        | 'profile' must be one of [quick, release]
          "trials": 2048     | "trials": 20.5                | 'checks[0].trials' must be a whole number
          "verdict": "pass", | "verdict" "pass",             | at line 3
          """)
  void namesWhatIsWrong(String good, String bad, String message) {
    assertThatThrownBy(() -> read(JSON.replace(good, bad)))
        .hasMessageContainingAll("report.json", message);
  }

  @Test
  void refusesWhatIsEmptyHugeOrDeep() {
    assertThatThrownBy(() -> read("")).hasMessageContaining("empty");
    assertThatThrownBy(() -> read(" ".repeat(17 << 20))).hasMessageContaining("16 MiB");
    assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nesting");
  }

  @Test
  void refusesAReportThatIsCutAnywhere() {
    for (int length = 0; length < JSON.length() - 1; length += 13) {
      String cut = JSON.substring(0, length);
      assertThatThrownBy(() -> read(cut)).isInstanceOf(BadInputException.class);
    }
  }

  private SavedAudit read(String json) throws IOException {
    return SavedAudit.read(Files.writeString(folder.resolve("report.json"), json));
  }
}
