package org.meshaudit.flaws.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** An optional operation that does nothing must not earn a pass. */
class AdapterMistakesTest {
  private static final Options BRIEF =
      Options.of(Profile.QUICK, 1)
          .withEpsilon(0.5)
          .withSearchEffort(0.05)
          .withEpsilons(Map.of("mint/forwarding", 0.3));
  private static final String RESTART =
      "property replay; honest Alice Bob; listener Eve; write Alice Bob; hand Bob Alice new; restart Bob; hand Bob Alice old";

  private static Target outside(String name, UnaryOperator<Session> wrapper) {
    return new Changed(Audits.CATALOGUE.target(name), wrapper);
  }

  private static String warnings(Report report) {
    return report.warnings().stream().map(Warning::sentence).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"flood", "hardened"})
  void anAdapterThatServesEverythingPassesWithNoWarning(String name) {
    Report report =
        Audits.audit(
            outside(name, real -> real),
            BRIEF,
            "mint/forwarding",
            "cover/dummy-key",
            "search/replay");

    assertThat(report.checks()).allMatch(check -> check.verdict() == Verdict.PASS);
    assertThat(report.warnings()).isEmpty();
    assertThat(report.check("search/replay").searched()).doesNotContain("restart");
  }

  @Test
  void aWrapThatLeavesOffTheHeaderGivesNoPass() {
    Target headless =
        outside(
            "paper",
            real ->
                new ForwardingSession(real) {
                  @Override
                  public List<Bytes> wrap(int device, PublicKey to, Bytes inner) {
                    return super.wrap(device, to, inner).stream()
                        .map(frame -> frame.slice(1))
                        .toList();
                  }
                });

    Report report = Audits.audit(headless, BRIEF, "mint/forwarding");

    assertThat(report.check("mint/forwarding").verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(warnings(report)).contains("genuine message from 'wrap'");
    assertThat(Audits.check("mint/forwarding", outside("paper", real -> real), BRIEF).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void anUnwrapThatAlwaysRefusesGivesNoPass() {
    Target refusing =
        outside(
            "known-dummy-key",
            real ->
                new ForwardingSession(real) {
                  @Override
                  public Optional<Bytes> unwrap(int device, Bytes ciphertext) {
                    return Optional.empty();
                  }
                });

    Report report = Audits.audit(refusing, BRIEF, "cover/dummy-key");

    assertThat(report.check("cover/dummy-key").verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(warnings(report)).contains("'unwrap' refused a genuine message");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void randomTimingIsNotTakenForTheEffectOfARestart(boolean restarts) {
    Coins luck = Coins.of(1);
    Target noisy =
        outside(
            "flood",
            real ->
                new ForwardingSession(real) {
                  @Override
                  public void restart(int device, long nowMs) {
                    if (restarts) {
                      super.restart(device, nowMs);
                    }
                  }

                  @Override
                  public Step step(int device, long nowMs, List<Bytes> heard) {
                    Step step = super.step(device, nowMs, heard);
                    Stream<Bytes> beacon =
                        Stream.of(Bytes.EMPTY).filter(unused -> luck.nextInt(4) == 0);
                    return new Step(
                        Stream.concat(step.broadcast().stream(), beacon).toList(),
                        step.sent(),
                        step.delivered());
                  }
                });

    assertThat(OpenTarget.open(noisy, Coins.of(1)).serves(Set.of(Operation.RESTART)))
        .isEqualTo(restarts);
  }

  @Test
  void aRestartThatDoesNothingIsNotSaidToBeTested() {
    Target sleepless =
        outside(
            "flood",
            real ->
                new ForwardingSession(real) {
                  @Override
                  public void restart(int device, long nowMs) {}
                });

    Report report = Audits.audit(sleepless, BRIEF, "search/replay");

    assertThat(warnings(report)).contains("'restart' changed nothing");
    assertThat(report.check("search/replay").searched()).contains("No restart was tested.");
    assertThat(report.check("search/replay").check().description()).doesNotContain("restart");
    assertThat(Audits.play(sleepless, RESTART).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(Audits.play(outside("flood", real -> real), RESTART).verdict())
        .isEqualTo(Verdict.PASS);
  }
}
