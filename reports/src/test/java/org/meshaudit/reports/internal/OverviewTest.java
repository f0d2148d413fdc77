package org.meshaudit.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.reports.internal.Samples.check;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Property;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Wording;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.finding.Weakness;
import org.meshaudit.reports.internal.page.Page;

/** What the page, the terminal and {@code summary.md} all say. */
class OverviewTest {
  private static final Path FILE = Path.of("report.json");

  @Test
  void thePropertiesComeBeforeTheFindingsAndTheChecks() {
    Report report =
        Samples.report(check("mconf/fine", Verdict.PASS), check("replay/again", Verdict.FAIL));
    assertThat(renderings(report))
        .allSatisfy(
            text ->
                assertThat(text)
                    .containsPattern("Audit of tiny-mesh.{0,20}20\\d\\d-\\d\\d-\\d\\d")
                    .containsSubsequence(
                        "Broken: replay.",
                        "1 of 1 check failed",
                        "no attack found",
                        "1 check of 2,048 trials",
                        Weakness.REPLAY.gain(),
                        "replay/again"));
  }

  @Test
  void aPassSaysInItsVerdictWhatWasNotTested() {
    CheckResult fine = check("mint/fine", Verdict.PASS);
    CheckResult skipped =
        check("mint/forwarding", Verdict.NOT_APPLICABLE)
            .with(Verdict.NOT_APPLICABLE, "Serve unwrap and wrap.");
    Report run = claiming(List.of(Property.AUTHENTICITY, Property.REPLAY), fine, skipped);
    Report replayLeftOut =
        new Report(
            run.target(),
            run.traits(),
            run.survey(),
            run.options(),
            run.claims(),
            run.alarmAlpha(),
            run.checks(),
            List.of(check("replay/again", Property.REPLAY, Verdict.PASS).check()),
            List.of(),
            run.elapsed(),
            run.threads());
    assertThat(renderings(replayLeftOut))
        .allSatisfy(
            text ->
                assertThat(text)
                    .containsIgnoringCase("pass, with 1 claim and 2 checks not tested")
                    .contains("Not tested: replay.", "unwrap and wrap")
                    .doesNotContain("not-applicable"));
    assertThat(renderings(claiming(List.of(Property.AUTHENTICITY), fine)))
        .allSatisfy(text -> assertThat(text).doesNotContainIgnoringCase("pass, with"));
  }

  @Test
  void aProfileThatWasLoosenedSaysSoAtTheTop() {
    Options loose = Options.of(Profile.QUICK, 7).withEpsilon(0.3).withSearchEffort(0.5);
    assertThat(renderings(Samples.report("tiny-mesh", loose, check("mint/fine", Verdict.PASS))))
        .allMatch(text -> text.contains("quick profile, epsilon 0.3, search effort 0.5, seed 7"));
  }

  @Test
  void aPassNamesWhatIsBrokenAndNotClaimed() {
    assertThat(
            renderings(
                claiming(
                    List.of(Property.AUTHENTICITY),
                    check("mint/fine", Verdict.PASS),
                    check("replay/again", Verdict.FAIL))))
        .allSatisfy(text -> assertThat(text).contains("Broken, and not claimed: replay."));
  }

  @Test
  void aStoppedAuditIsNoPassInAnyFormatThoughAllItsClaimsHeld() {
    Report held =
        claiming(
            List.of(Property.AUTHENTICITY),
            check("mint/fine", Verdict.PASS),
            check("replay/open", Verdict.INCONCLUSIVE));
    assertThat(held.verdict()).isEqualTo(Verdict.PASS);
    Report stopped =
        new Report(
            held.target(),
            held.traits(),
            held.survey(),
            held.options(),
            held.claims(),
            held.alarmAlpha(),
            held.checks(),
            held.unselected(),
            List.of("replay/open"),
            held.elapsed(),
            held.threads());
    assertThat(renderings(stopped))
        .allSatisfy(
            text ->
                assertThat(text)
                    .containsIgnoringCase("inconclusive, and stopped before its end")
                    .contains("--resume")
                    .doesNotContain("PASS", "No attack was found"));
    Summary summary = Summary.of(PublishedAudit.of(stopped));
    assertThat(JunitReport.of(summary)).contains("errors=\"1\"", "1 check did not finish");
    assertThat(SarifReport.of(summary)).contains("meshaudit/verdict", "1 check did not finish");
  }

  @Test
  void aCheckThatWasAskedForAndCannotRunIsNamedInTheVerdict() {
    Report report =
        Samples.report(
            "tiny-mesh",
            Options.of(Profile.QUICK, 7).withOnly(List.of("mint/fine", "mint/other")),
            check("mint/fine", Verdict.PASS),
            check("mint/other", Verdict.NOT_APPLICABLE));
    assertThat(renderings(report))
        .allSatisfy(
            text ->
                assertThat(text).contains("Asked for, and cannot run on this target: mint/other."));
  }

  @ParameterizedTest
  @EnumSource(value = Property.class, mode = EnumSource.Mode.EXCLUDE, names = "OTHER")
  void aPluginsFailureGetsTheAdviceOfItsProperty(Property property) {
    Report report = Samples.report(check("plugin/own", property, Verdict.FAIL));
    Wording weakness = Weakness.of(property);
    assertThat(weakness).hasToString(property.toString());
    PublishedAudit audit = PublishedAudit.of(report);
    assertThat(
            Stream.concat(
                renderings(report).stream(),
                Stream.of(SarifReport.of(Summary.of(audit)), JsonReport.of(audit))))
        .allSatisfy(text -> assertThat(text).contains(weakness.gain(), weakness.mend()));
  }

  @Test
  void aBlameThatSinglesNothingOutIsKeptForScriptsAlone() {
    CheckResult failure = check("mint/forged", Verdict.FAIL);
    Report vague = Samples.report(failure.withBlame(new Blame(Blame.Cause.UNKNOWN, "a", "Hm.")));
    Report sharp = Samples.report(failure.withBlame(new Blame(Blame.Cause.FORGERY, "a", "Hm.")));
    assertThat(renderings(vague)).noneMatch(text -> text.contains("Blame"));
    assertThat(renderings(sharp)).allMatch(text -> text.contains("the cipher can be forged"));
    assertThat(JsonReport.of(PublishedAudit.of(vague))).contains("\"cause\": \"unknown\"");
  }

  @Test
  void theTerminalListsManyChecksOnRequestOnly() {
    assertThat(TextReport.of(passing(12), FILE)).contains("mint/n0 ");
    assertThat(TextReport.of(passing(13), FILE)).doesNotContain("mint/n0 ").contains("--verbose");
    assertThat(TextReport.of(passing(13), FILE, true)).contains("mint/n0 ", "mint/n12 ");
  }

  private static PublishedAudit passing(int checks) {
    return PublishedAudit.of(
        Samples.report(
            IntStream.range(0, checks)
                .mapToObj(i -> check("mint/n" + i, Verdict.PASS))
                .toArray(CheckResult[]::new)));
  }

  private static Report claiming(List<Property> claims, CheckResult... checks) {
    return Samples.report("tiny-mesh", Options.of(Profile.QUICK, 7).withClaims(claims), checks);
  }

  private static List<String> renderings(Report report) {
    PublishedAudit audit = PublishedAudit.of(report);
    return Stream.of(
            Jsoup.parse(Page.of(audit)).body().text(),
            TextReport.of(audit, FILE),
            MarkdownReport.of(Summary.of(audit)))
        .map(text -> text.replaceAll("\\s+", " "))
        .toList();
  }
}
