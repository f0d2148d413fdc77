package org.meshaudit.flaws.internal.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshaudit.flaws.internal.Flaw;
import org.meshaudit.flaws.internal.device.Tap;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.target.Target;

class SelftestTest {
  private static final Catalogue ALL = Catalogue.load();

  private static Scorecard run(List<String> ids, Target... targets) {
    Catalogue catalogue =
        new Catalogue(
            List.of(),
            Catalogue.of().games(),
            ALL.strategies().stream().filter(each -> ids.contains(each.id())).toList(),
            List.of());
    return new Selftest(catalogue, Runner.onAllCores(), 1, target -> false, line -> {})
        .run(List.of(targets), true);
  }

  @Test
  void aCaughtFlawAndAClearedTargetAreNoProblem() {
    Scorecard card =
        run(
            List.of("replay/after-expiry"),
            ALL.target("replay-after-expiry"),
            ALL.target("hardened"));
    assertThat(card.problems()).isEmpty();
    assertThat(card.summary())
        .startsWith("1 of 1 flaws caught, 1 of 1 sound targets cleared, 1 of 1 detectors");
  }

  @Test
  void aSurvivingFlawAndAnIdleDetectorAreProblems() {
    Flaw hidden = Flaw.of("hidden", "", Flaw.Kind.HISTORY, Blueprint.HARDENED);

    assertThat(run(List.of("mint/extension"), hidden).problems())
        .containsExactly(
            "The flaw hidden survived.", "The detector mint/extension caught nothing.");
  }

  @Test
  void aSoundTargetThatIsInconclusiveIsNotCleared() {
    Target deaf =
        Blueprint.HARDENED
            .wrapped((node, own) -> new Tap(node, (nowMs, heard) -> node.step(nowMs, List.of())))
            .named("deaf", "");
    assertThat(run(List.of("mint/extension"), deaf).summary())
        .contains("0 of 1 sound targets cleared");
  }

  @Test
  void aSoundTargetThatFailsAndAWrongBlameAreProblems() {
    Blueprint broken = WhiteBox.blueprintOf(ALL.target("unbound-signature")).orElseThrow();
    assertThat(
            run(
                    List.of("mint/forwarding"),
                    broken.named("trusted", ""),
                    ALL.target("unbound-signature"))
                .problems())
        .containsExactly(
            "The sound target trusted did not pass mint/forwarding.",
            "The flaw unbound-signature was blamed on [], not on [FORGERY].");
  }
}
