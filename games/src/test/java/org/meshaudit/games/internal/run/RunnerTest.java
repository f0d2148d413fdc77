package org.meshaudit.games.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Property;
import org.meshaudit.games.PropertyOutcome;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.ForwardingNode;
import org.meshaudit.protocol.internal.Letter;

class RunnerTest {
  private static final Target TARGET = Blueprint.HARDENED.named("hardened", "");
  private static final Options LOOSE =
      Options.of(Profile.QUICK, 7).withEpsilon(0.5).withAlpha(0.01);

  private record Guesser(String id, Scene scene, Predicate<View> rule) implements Distinguisher {
    @Override
    public String description() {
      return id;
    }

    @Override
    public boolean guess(View view) {
      return rule.test(view);
    }
  }

  private static Scene scene(String name, Party receiver, int rounds) {
    return new Scene(
        name,
        game -> {
          game.begin(
              Setup.of(ALICE, BOB, MALLORY)
                  .withRefusableKey(MALLORY, new PublicKey(Bytes.EMPTY))
                  .sendEvery(1));
          game.link(ALICE, MALLORY);
          game.ask(ALICE, new Message(BOB, game.text(0)), new Message(receiver, game.text(1)));
          game.run(rounds);
        });
  }

  private static final Scene SCENE = scene("shared", BOB, 1);
  private static final Guesser NOISE =
      new Guesser(
          "mconf/noise", SCENE, view -> view.from(ALICE).get(0).frame().hashCode() % 3 == 0);
  private static final Guesser CONSTANT = new Guesser("mconf/constant", SCENE, view -> true);

  private static Report run(int threads, Options options, Strategy... strategies) {
    return new Runner(threads, Duration.ofSeconds(60), Progress.SILENT)
        .run(new Plan(Catalogue.of(strategies), TARGET, options));
  }

  @Test
  void aResultDependsNeitherOnThreadsNorOnTheOtherChecks() {
    CheckResult alone =
        run(1, LOOSE.withOnly(List.of("*/NOISE")), NOISE, CONSTANT).check(NOISE.id());
    assertThat(alone.verdict()).isEqualTo(Verdict.PASS);
    assertThat(
            run(3, LOOSE.withEpsilons(Map.of(CONSTANT.id(), 0.3)), CONSTANT, NOISE)
                .check(NOISE.id()))
        .isEqualTo(alone);
    assertThat(
            run(1, Options.of(Profile.QUICK, 8).withEpsilon(0.5).withAlpha(0.01), NOISE)
                .check(NOISE.id()))
        .isNotEqualTo(alone);
  }

  @Test
  void checksOfOneSceneShareItsTrials() {
    assertThat(new Plan(Catalogue.of(NOISE, CONSTANT), TARGET, LOOSE).experiments())
        .singleElement()
        .matches(each -> each.checks().size() == 2);
  }

  @Test
  void aStrategyThatCountsItsCallsLearnsNothingFromTheOrderOfTwins() {
    AtomicInteger calls = new AtomicInteger();
    Scene counting =
        new Scene(
            "counting",
            SCENE
                .script()
                .andThen(
                    game -> game.note("second", Bytes.of((byte) (calls.getAndIncrement() % 2)))));
    assertThat(
            run(
                    1,
                    LOOSE,
                    new Guesser(
                        "mconf/counting", counting, view -> view.note("second").get(0) == 1))
                .verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aCheckThatTestsNothingIsInconclusiveAndNeverAFailure() {
    Report report =
        run(
            2,
            LOOSE,
            CONSTANT,
            new Guesser("mconf/aborts", scene("aborts", MALLORY, 1), view -> true),
            new Guesser("mconf/strands", scene("strands", BOB, 0), view -> true));
    assertThat(report.check("mconf/aborts"))
        .matches(
            each ->
                each.verdict() == Verdict.INCONCLUSIVE && each.effort().aborted() == each.trials());
    assertThat(report.check("mconf/strands"))
        .matches(
            each ->
                each.verdict() == Verdict.INCONCLUSIVE
                    && each.effort().stranded() == each.trials());
    assertThat(report.check("mconf/strands").finding())
        .isEqualTo(
            "All 32 trials tested nothing, say because Alice's message to Bob was never sent.");
    assertThat(report.check(CONSTANT.id()).verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  private static Report leaky(Options options) {
    Target clear =
        Blueprint.HARDENED
            .wrapped(
                (node, own) ->
                    new ForwardingNode(node) {
                      @Override
                      public Activity step(long nowMs, List<Bytes> heard) {
                        Activity activity = super.step(nowMs, heard);
                        return activity.withBroadcast(
                            Stream.concat(
                                    activity.broadcast().stream(),
                                    activity.sent().stream().map(Letter::text))
                                .toList());
                      }
                    })
            .named("clear", "");
    Guesser reader =
        new Guesser(
            "mconf/reader",
            SCENE,
            view ->
                view.sightings().stream()
                    .anyMatch(seen -> seen.frame().contains(Bytes.repeat(1, 8))));
    return Runner.onAllCores()
        .run(
            new Plan(
                Catalogue.of(reader, new Guesser("cover/constant", SCENE, view -> true)),
                clear,
                options));
  }

  @Test
  void anAdversaryThatIsAlwaysRightIsSizedAboveFourFifths() {
    CheckResult result =
        leaky(Options.of(Profile.QUICK, 7).withOnly(List.of("receiver"))).checks().get(0);
    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(result.advantage().lower()).isGreaterThan(0.8);
  }

  @Test
  void onlyClaimedPropertiesDecide() {
    assertThat(leaky(LOOSE).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(leaky(LOOSE.withClaims(List.of(Property.REPLAY))).verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
    Report report = leaky(LOOSE.withClaims(List.of(Property.ACTIVITY)).withFailFast(true));
    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.properties())
        .hasSize(Property.values().length - 1)
        .contains(
            new PropertyResult(
                Property.RECEIVER,
                PropertyOutcome.State.BROKEN,
                false,
                List.of("mconf/reader"),
                List.of()),
            new PropertyResult(
                Property.ACTIVITY,
                PropertyOutcome.State.UNBROKEN,
                true,
                List.of("cover/constant"),
                List.of()));
  }

  @Test
  void aPropertyThatIsLeftOutIsUntested() {
    assertThat(leaky(LOOSE.withOnly(List.of("Activity"))).properties())
        .contains(
            new PropertyResult(
                Property.RECEIVER,
                PropertyOutcome.State.UNTESTED,
                true,
                List.of(),
                List.of("mconf/reader")));
  }

  @Test
  void anAuditInWhichNothingDecidesIsNoPass() {
    assertThat(Report.verdictOf(List.of(Verdict.NOT_APPLICABLE, Verdict.KNOWN_LIMIT)))
        .isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(Report.verdictOf(List.of(Verdict.PASS, Verdict.KNOWN_LIMIT)))
        .isEqualTo(Verdict.PASS);
    assertThat(Report.verdictOf(List.of(Verdict.INCONCLUSIVE, Verdict.FAIL)))
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void theFalseAlarmRateIsSplitOverAllGuessingChecks() {
    Strategy[] many =
        IntStream.range(0, 100)
            .mapToObj(i -> new Guesser("mconf/n" + i, SCENE, view -> true))
            .toArray(Strategy[]::new);
    assertThat(
            new Plan(Catalogue.of(many), TARGET, LOOSE.withOnly(List.of("mconf/n1"))).alarmAlpha())
        .isEqualTo(0.01 / 100);
    assertThat(new Plan(Catalogue.of(NOISE), TARGET, LOOSE).alarmAlpha()).isEqualTo(0.01 / 64);
  }

  @Test
  void aStrategyThatThrowsIsNamedWithItsPlace() {
    assertThatThrownBy(
            () ->
                run(
                    2,
                    LOOSE,
                    new Guesser("mconf/broken", SCENE, view -> view.note("missing").length() > 0)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("mconf/broken", "no note named 'missing'");
  }

  @Test
  void aTargetThatThrowsIsBlamedAndNotTheStrategy() {
    Target broken =
        Blueprint.HARDENED
            .withWiring(
                own -> {
                  throw new IllegalStateException("no radio");
                })
            .named("broken", "");
    assertThatThrownBy(() -> Runner.onAllCores().run(new Plan(Catalogue.of(NOISE), broken, LOOSE)))
        .isInstanceOf(TargetException.class)
        .hasMessageContainingAll("'broken' failed in join", "no radio");
  }

  @Test
  void badIdsAndSelectionsAreRefusedWithAHint() {
    assertThatThrownBy(() -> Catalogue.of(NOISE, NOISE))
        .hasMessageContaining("Duplicate strategy 'mconf/noise'");
    assertThatThrownBy(() -> Catalogue.of(new Guesser("Noise", SCENE, view -> true)))
        .hasMessageContaining("not game/name");
    assertThatThrownBy(() -> run(1, LOOSE, new Guesser("mint/noise", SCENE, view -> true)))
        .hasMessageContaining("a Learner is one of mconf, cover,");
    assertThatThrownBy(() -> run(1, LOOSE.withOnly(List.of("mconf/*", "nois")), NOISE, CONSTANT))
        .hasMessageContaining("Did you mean 'mconf/noise'?");
    assertThatThrownBy(() -> LOOSE.withEpsilon(Double.NaN)).isInstanceOf(BadInputException.class);
  }
}
