package org.meshaudit.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshaudit.reports.internal.Samples.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Property;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Options;

class ComparisonTest {
  private static final String PASS =
      JsonReport.of(
          PublishedAudit.of(
              Samples.report(
                  check("mint/a", Verdict.PASS), check("mint/b", Verdict.NOT_APPLICABLE))));

  @TempDir Path folder;

  @Test
  void setsTheStatesSideBySide() throws IOException {
    String other =
        JsonReport.of(
            PublishedAudit.of(
                Samples.report(
                    "other",
                    Options.of(Profile.QUICK, 7).withClaims(List.of(Property.AUTHENTICITY)),
                    check("mint/a", Verdict.FAIL),
                    check("replay/a", Verdict.INCONCLUSIVE))));
    assertThat(compare(PASS, other).lines())
        .startsWith("| Property | tiny-mesh | other |", "| --- | --- | --- |")
        .contains(
            "| authenticity | no attack found by 1 of 2 checks | **broken** |",
            "| replay | not tested | undecided (not claimed) |",
            "| **Verdict** | pass, of what was tested | fail |");
  }

  @Test
  void aStoppedAuditIsNoPassWhateverItsVerdictSays() throws IOException {
    assertThat(compare(PASS.replace("\"complete\": true", "\"complete\": false")))
        .contains("| **Verdict** | stopped early |");
  }

  @Test
  void hostileNamesAddNoMarkup() throws IOException {
    assertThat(FormatsTest.tags(compare(JsonReport.of(Samples.audit(Samples.HOSTILE)))))
        .contains("table")
        .isEqualTo(FormatsTest.tags(compare(JsonReport.of(Samples.audit("plain")))));
  }

  @ParameterizedTest
  @CsvSource({
    "\"unbroken\", \"fine\", must be one of",
    "\"claimed\": true, \"claimed\": 1, must be true or false",
    "\"audit\", \"timing\", not of an audit"
  })
  void aReportThatDoesNotFitIsNamed(String from, String to, String complaint) {
    assertThatThrownBy(() -> compare(PASS.replace(from, to)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Cannot compare", "0.json", complaint);
  }

  private String compare(String... reports) throws IOException {
    Path[] files = new Path[reports.length];
    for (int i = 0; i < files.length; i++) {
      files[i] = Files.writeString(folder.resolve(i + ".json"), reports[i]);
    }
    return Comparison.of(List.of(files), List::of);
  }
}
