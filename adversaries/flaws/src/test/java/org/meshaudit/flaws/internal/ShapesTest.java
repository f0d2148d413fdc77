package org.meshaudit.flaws.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.play.Mint;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Progress;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;

/** Verdicts on messengers that fragment, read slowly, route, wait or feed their own floods. */
class ShapesTest {
  private static final Options QUICK = Options.of(Profile.QUICK, 1);
  private static final Options BRIEF =
      QUICK.withEpsilons(Map.of("delivery/fixed-graph", 0.2, "censorship/flood", 0.2));
  private static final String SWEEP = "search/short-tag";

  private static Target everyday(String shape) {
    return Audits.CATALOGUE.target("everyday-" + shape);
  }

  @ParameterizedTest
  @ValueSource(strings = {"slow-reader-short-tag", "fragmented-short-tag"})
  void aShortTagIsFoundBehindAPoolOrInFragments(String shape) {
    assertThat(Audits.check(SWEEP, everyday(shape), QUICK.withMaxTrials(1)).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aSweepThatCannotTellThatItReachedTheTagIsNoPass() {
    Report report = Audits.audit(everyday("slow-reader"), QUICK.withSearchEffort(0.25), SWEEP);

    assertThat(report.survey().readsPerStep()).isEqualTo(16);
    assertThat(report.check(SWEEP).verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(report.check(SWEEP).finding())
        .contains(
            "the genuine messages among them were", "nothing shows that they reached the tag");
  }

  @Test
  void aSweepOfADeviceThatStopsReadingSaysSo() {
    Target tiring =
        Changed.stepping(
            Audits.CATALOGUE.target("flood"),
            () -> {
              int[] read = {0};
              return (step, heard) ->
                  step.apply(
                      (read[0] += heard.size()) > 10_000 && heard.size() > 100 ? List.of() : heard);
            });

    CheckResult result = Audits.check(SWEEP, tiring, QUICK.withSearchEffort(0.25));

    assertThat(result.verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(result.finding()).contains("a genuine message among the forgeries was not accepted");
  }

  @Test
  void aNamedAttackGoesNoFasterThanTheDeviceReads() {
    TrialContext context =
        new TrialContext(OpenTarget.open(everyday("slow-reader"), Coins.of(1)), Coins.of(1));
    Attack plaintext =
        (Attack)
            Audits.CATALOGUE.strategies().stream()
                .filter(each -> each.id().equals("mint/plaintext"))
                .findFirst()
                .orElseThrow();

    Trial trial = Mint.MINT.play(plaintext::play, context);

    assertThat(trial.forgeries()).isGreaterThan(100);
    assertThat(trial.transcript().rounds()).allMatch(round -> round.injected().size() <= 16);
  }

  @Test
  void routesGetTheTimeThatIsDeclaredAndAreNamedIfItIsNot() {
    Target routed = everyday("routed");
    assertThat(Audits.check("delivery/fixed-graph", routed, BRIEF).verdict())
        .isEqualTo(Verdict.PASS);

    Report report =
        Audits.audit(
            Changed.declaring(routed, traits -> traits.withSettleSteps(0)),
            BRIEF.withMaxTrials(40),
            "delivery/fixed-graph",
            "mint/truncation");

    assertThat(report.check("delivery/fixed-graph").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(report.check("delivery/fixed-graph").finding()).contains("\"settleSteps\": 128");
    assertThat(report.check("mint/truncation").trials()).isEqualTo(40);
  }

  @Test
  void timeToSettleExcusesNoLoss() {
    Target deaf =
        Changed.declaring(
            Audits.CATALOGUE.target("no-relaying"), traits -> traits.withSettleSteps(30));

    CheckResult result = Audits.check("delivery/fixed-graph", deaf, BRIEF.withMaxTrials(8));

    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(result.finding()).contains("30 for routes to settle");
  }

  @Test
  void aMessageThatIsLostAnywayIsNotBlamedOnTheNeighbour() {
    CheckResult result =
        Audits.check("censorship/flood", Audits.CATALOGUE.target("no-relaying"), BRIEF);

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.finding()).contains("lost without the attacker too");
  }

  @ParameterizedTest
  @ValueSource(strings = {"censorship/flood", "search/censorship"})
  void aMeshThatLosesMessagesByChanceIsNotBlamedOnTheNeighbour(String check) {
    Coins luck = Coins.of(1);
    Target lossy =
        Changed.stepping(
            Audits.CATALOGUE.target("flood"),
            () ->
                (step, heard) -> {
                  Step real = step.apply(heard);
                  return real.delivered().isEmpty() || luck.nextInt(8) > 0
                      ? real
                      : new Step(real.broadcast(), real.sent(), List.of());
                });

    CheckResult result =
        new Runner(1, Runner.DEFAULT_PATIENCE, Progress.SILENT)
            .run(
                new Plan(
                    Audits.CATALOGUE, lossy, BRIEF.withSearchEffort(0.04).withOnly(List.of(check))))
            .check(check);

    assertThat(result.verdict()).as(result.finding()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.finding()).containsPattern("without (her|the attacker)");
  }

  @Test
  void aDeviceThatMissesGreetingsInACrowdIsSearchedAmongFewer() {
    Report report =
        new Runner(1, Runner.DEFAULT_PATIENCE, Progress.SILENT)
            .run(
                new Plan(
                    Audits.CATALOGUE,
                    everyday("slow-reader"),
                    QUICK.withSearchEffort(0.2).withOnly(List.of("search/replay"))));

    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.warnings()).anyMatch(each -> each.sentence().contains("among fewer"));
  }

  @Test
  void aRetryThatIsTakenForTheNextEqualTextDoesNotLookLikeALeak() {
    // A text that gets no receipt is sent again while the next one waits.
    Target patient = everyday("delayed");
    Target narrow =
        Changed.declaring(
            patient,
            traits ->
                new Traits(traits.textBytes(), 1, 1, traits.maxDelay())
                    .withSetupSteps(6)
                    .withText(traits.text()));
    String burst =
        "property content; honest Alice; absent Bob; listener Eve; write Alice Bob:zeros or Bob; repeat 4; queue Alice Bob:zeros or Bob; end; wait 8";

    Report report = Audits.play(narrow, burst);

    assertThat(report.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(report.warnings()).anyMatch(each -> each.sentence().contains("raise maxQueued"));
    assertThat(Audits.play(patient, burst).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aMessageThatOnlyTheNeighbourStopsIsBlamedOnHer() {
    Report report =
        Audits.play(
            everyday("fragile-session"),
            "property censorship; honest Alice Bob; listener Eve; link Alice Bob; pester Alice Bob handshake tail; wait 1; write Alice Bob");

    assertThat(report.check("conversation/file").finding())
        .contains("The same trial delivered it without the attacker.");
  }

  @Test
  void aStormIsSavedAsAWarningAndTheSearchStaysBelowIt() {
    Target stormy = everyday("small-table");

    Report report = Audits.audit(stormy, QUICK.withSearchEffort(0.1), "search/content");

    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    Warning storm =
        report.warnings().stream()
            .filter(each -> each.sentence().contains("storm"))
            .findFirst()
            .orElseThrow();
    Report again = Audits.play(stormy, storm.conversation().replaceFirst(".*", ""));
    assertThat(again.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(again.check("conversation/file").finding())
        .contains("a device heard more than 8,192 frames");
  }

  @Test
  void aConversationThatOutlastsATrialIsCutShortAndDecidesNothing() {
    Target slow =
        Changed.declaring(
            Audits.CATALOGUE.target("flood"),
            traits -> traits.withDelays(1, Duration.ofMinutes(1)));

    CheckResult result =
        Audits.play(
                slow,
                "property authenticity; intervals 200 2 6000; honest Alice; absent Bob; listener Eve; write Alice Bob; sleep Alice; wait 200; hand Bob Alice new flip")
            .check("conversation/file");

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.finding()).contains("more than 100,000 rounds");
  }

  @Test
  void aSenderOfFragmentsIsNotWaitedForOnceAllHaveLeft() {
    CheckResult result =
        Audits.play(
                everyday("fragmented"),
                "property authenticity; intervals 1 200 6000; honest Alice; absent Bob; listener Eve; repeat 600; write Alice Bob; end; hand Bob Alice last flip")
            .check("conversation/file");

    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
  }
}
