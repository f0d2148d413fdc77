package org.meshaudit.flaws.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;
import org.meshaudit.search.internal.conversation.ConversationFile;

/** One frame that brings every phone down is a finding, and comes with its conversation. */
class CrashTest {
  private static final String TOLD = "save it for --conversation:\n";

  private static Target crashingAt(Predicate<Bytes> isFatal) {
    return Changed.stepping(
        Audits.CATALOGUE.target("flood"),
        () ->
            (step, heard) -> {
              if (heard.stream().anyMatch(isFatal)) {
                throw new IndexOutOfBoundsException("past the end");
              }
              return step.apply(heard);
            });
  }

  /** Returns every report that the audit could have stopped with. It may end in a crash. */
  private static List<Report> moments(
      Target target, Options options, List<TargetException> crashes) {
    List<Report> moments = new CopyOnWriteArrayList<>();
    try {
      new Runner(2, Runner.DEFAULT_PATIENCE, (sofar, trials, left) -> moments.add(sofar))
          .run(new Plan(Audits.CATALOGUE, target, options));
    } catch (TargetException e) {
      crashes.add(e);
    }
    return moments;
  }

  @Test
  void theChecksThatDoNotBreakTheTargetFinish() {
    List<TargetException> crashes = new ArrayList<>();
    Options options =
        Options.of(Profile.QUICK, 1)
            .withSearchEffort(0.05)
            .withOnly(List.of("mint/truncation", "mint/reflection", "search/delivery"));

    List<Report> moments = moments(crashingAt(frame -> frame.length() == 60), options, crashes);

    Report last = moments.get(moments.size() - 1);
    assertThat(crashes).singleElement().asString().contains("past the end");
    assertThat(last.unfinished()).containsExactly("mint/truncation");
    assertThat(last.check("mint/truncation").finding()).contains("crashed or hung");
    assertThat(last.check("mint/reflection").verdict()).isEqualTo(Verdict.PASS);
    assertThat(last.check("search/delivery").verdict()).isEqualTo(Verdict.PASS);
    assertThat(last.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void aCrashAmongManyFriendsIsToldAsAConversation() {
    Target shy =
        new Changed(
            Audits.CATALOGUE.target("flood"),
            real ->
                new ForwardingSession(real) {
                  @Override
                  public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
                    return super.join(Objects.checkIndex(device, 20), seed, nowMs, timing);
                  }
                });

    assertThat(crash("search/delivery", shy, Options.of(Profile.QUICK, 1)))
        .contains(TOLD, "acquaintance");
  }

  @Test
  void aCrashOverTheSurveysForgeriesLeavesHonestTrialsToBePlayed() {
    Target fragile =
        Changed.stepping(
            Audits.CATALOGUE.target("flood"),
            () ->
                (step, heard) ->
                    heard.size() > 400
                        ? step.apply(List.of(heard.get(heard.size())))
                        : step.apply(heard));

    List<TargetException> crashes = new ArrayList<>();
    List<Report> moments =
        moments(
            fragile, Options.of(Profile.QUICK, 1).withOnly(List.of("mint/reflection")), crashes);

    Report report = moments.get(moments.size() - 1);
    assertThat(crashes).hasSize(1);
    assertThat(report.verdict()).isEqualTo(Verdict.INCONCLUSIVE);

    assertThat(report.check("mint/reflection").verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.warnings()).anyMatch(each -> each.sentence().contains("crashed or hung"));
  }

  @Test
  void aQuickCheckEndsBeforeASlowOneHasGoneFar() {
    Options options =
        Options.of(Profile.QUICK, 1)
            .withSearchEffort(0.05)
            .withOnly(List.of("mint/reflection", "delivery/fixed-graph", "search/replay"));

    Report first =
        moments(
                Audits.CATALOGUE.target("flood"),
                options.withEpsilons(Map.of("delivery/fixed-graph", 0.005)),
                new ArrayList<>())
            .stream()
            .filter(each -> each.unfinished().size() < 3)
            .findFirst()
            .orElseThrow();

    assertThat(first.check("mint/reflection").verdict()).isEqualTo(Verdict.PASS);
    assertThat(first.check("delivery/fixed-graph").trials()).isLessThan(100);
    assertThat(first.check("search/replay").trials()).isZero();
  }

  private static String crash(String check, Target target, Options options) {
    return catchThrowableOfType(TargetException.class, () -> Audits.check(check, target, options))
        .getMessage();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mint/truncation", "search/authenticity"})
  void theConversationIsSmallAndCrashesTheTargetAgain(String check) {
    Target target = crashingAt(frame -> frame.length() == 60);
    Options options = Options.of(Profile.QUICK, 1);
    String message = crash(check, target, options);
    assertThat(message).contains("past the end", TOLD);
    String file = message.substring(message.indexOf(TOLD) + TOLD.length());
    assertThat(ConversationFile.read("crash", file).moves()).hasSize(2);

    Options again =
        options.withConversations(List.of(new Options.SavedConversation("crash", file)));
    assertThat(crash("conversation/crash", target, again)).contains("past the end");
  }

  @Test
  void noFrameIsBlamedWhereAnHonestMessageIsFatal() {
    assertThat(crash("mint/truncation", crashingAt(frame -> true), Options.of(Profile.QUICK, 1)))
        .contains("past the end")
        .doesNotContain(TOLD);
  }
}
