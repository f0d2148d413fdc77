package org.meshaudit.flaws.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Progress;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/**
 * The search against the quickest flaws that need a history, and a sound target that looks odd. The
 * selftest has the other flaws.
 */
class SearchTest {
  private static final Target FLOOD = Audits.CATALOGUE.target("flood");

  private static Report audit(Target target, Options options, int threads) {
    return new Runner(threads, Duration.ofMinutes(1), Progress.SILENT)
        .run(new Plan(Audits.CATALOGUE, target, options));
  }

  @ParameterizedTest
  @CsvSource({
    "tenth-acknowledged, 10th message from Alice is followed by an extra frame of 3 bytes",
    "trusting-when-busy, that Alice never made",
    "sixteen-friends, had a good path"
  })
  void aFindIsToldInWordsAndItsFileFailsTheFlawAlone(String name, String words) {
    Flaw flaw = (Flaw) Audits.CATALOGUE.target(name);
    Options options = Options.of(Profile.QUICK, 1).withMaxTrials(48);
    CheckResult found = Audits.check(flaw.detectors().get(0), flaw, options);
    assertThat(found.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(found.finding()).contains(words);

    Options again =
        Options.of(Profile.QUICK, 2)
            .withSearchEffort(0.05)
            .withConversations(
                List.of(
                    new Options.SavedConversation(
                        "bug.txt", found.explanation().conversation().orElseThrow())));
    assertThat(audit(flaw, again, 2).check("conversation/bug").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(audit(Audits.CATALOGUE.target("hardened"), again, 2).verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aTargetThatIgnoresItsSeedsPasses() {
    Target unseeded =
        new Target() {
          @Override
          public String name() {
            return "unseeded";
          }

          @Override
          public Session open() {
            Coins coins = Coins.of(1);
            return new ForwardingSession(FLOOD.open()) {
              @Override
              public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
                return super.join(device, coins.nextSeed(), nowMs, timing);
              }
            };
          }
        };
    Options options =
        Options.of(Profile.QUICK, 1)
            .withOnly(List.of("search/receiver", "search/activity"))
            .withSearchEffort(0.06);
    Report report = audit(unseeded, options, 1);
    assertThat(report.survey().repeats()).isFalse();
    assertThat(report.checks())
        .allMatch(
            check ->
                check.verdict() == Verdict.PASS
                    && check.searched().contains("longest conversation"));
  }

  @Test
  void oneSeedGivesOneFindOnAnyNumberOfThreads() {
    Options options =
        Options.of(Profile.QUICK, 3).withOnly(List.of("search/receiver")).withMaxTrials(24);
    Target flaw = Audits.CATALOGUE.target("acknowledgement");
    CheckResult alone = audit(flaw, options, 1).checks().get(0);
    CheckResult spread = audit(flaw, options, 4).checks().get(0);
    assertThat(alone.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(List.of(spread.looks(), spread.effort(), spread.witness(), spread.finding()))
        .isEqualTo(List.of(alone.looks(), alone.effort(), alone.witness(), alone.finding()));
  }
}
