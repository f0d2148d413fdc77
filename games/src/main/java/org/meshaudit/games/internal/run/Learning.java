package org.meshaudit.games.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.learn.Training;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.strategy.Features;

/**
 * A check whose guess is learned. It trains until it has a lead, which is then scored as any guess
 * is, or until it would have seen a bias of epsilon.
 *
 * @param world the words for what happens in each world
 */
public record Learning(
    Check check, TwoWorlds worlds, List<Features> features, Function<Boolean, String> world)
    implements Experiment {
  /**
   * A leak that shows in a share epsilon of the twins, and never the other way, shows this often.
   */
  private static final double EXPECTED_SIGNS = 20;

  /** Over epsilon squared: four times the pairs that one challenge a trial needs. */
  private static final double MOST_PAIRS = 120;

  /** Enough for a blatant leak to show, even in trials that fail their control. */
  private static final int IDLE_PAIRS = 32;

  /** The trials that a pass takes fall in step with the queries of a scene, up to about 17. */
  private static final int ENOUGH_QUERIES = 8;

  @Override
  public String scene() {
    return check.id();
  }

  @Override
  public List<Check> checks() {
    return List.of(check);
  }

  @Override
  public Sampler prepare(Plan plan, TrialContext context) {
    double epsilon = plan.options().epsilonOf(check);
    long most =
        Math.min(
            (long) (MOST_PAIRS / (epsilon * epsilon)),
            plan.options().maxTrials().orElse(Long.MAX_VALUE) / 2);
    Training training =
        Training.on(
            worlds,
            features,
            context,
            most,
            sofar ->
                (sofar.pairs() >= EXPECTED_SIGNS / epsilon && sofar.visibleBias() < epsilon)
                    || (sofar.pairs() >= IDLE_PAIRS && sofar.effort().idle() >= sofar.pairs()));
    return training
        .lead()
        .<Sampler>map(
            stump ->
                new Guessing(
                    scene(), worlds, Map.of(check, new Guessing.Guess(stump, stump.tell(world)))))
        .orElseGet(() -> Sampler.settling(unused -> nothing(training, epsilon)));
  }

  private CheckResult nothing(Training training, double epsilon) {
    double bias = training.visibleBias();
    List<Look> looks = List.of(new Look(2 * training.pairs(), new Advantage(0, 0, bias)));
    CheckResult result =
        CheckResult.of(
            check,
            bias < epsilon ? Verdict.PASS : Verdict.INCONCLUSIVE,
            epsilon,
            looks,
            training.effort());
    long queries = Math.round(training.challengesPerTrial());
    String advice =
        queries >= ENOUGH_QUERIES || queries == 0
            ? ""
            : String.format(
                Locale.ROOT,
                " Its scene is short of queries: it has %d that b decides, and with %d the learner would need a fraction of the trials.",
                queries,
                ENOUGH_QUERIES);
    return result.verdict() == Verdict.INCONCLUSIVE && training.effort().idle() == 0
        ? result.with(result.verdict(), result.finding() + advice)
        : result.foundNothing(
            String.format(
                    Locale.ROOT,
                    "A bias of %.3f in one bit of every challenge would have shown, 99 times in 100.",
                    Math.ceil(1000 * bias) / 1000)
                + advice);
  }
}
