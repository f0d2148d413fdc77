package org.meshaudit.games.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.internal.stats.Outcome;
import org.meshaudit.games.internal.stats.StoppingRule;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.target.Target;

/**
 * The checks of one audit. Sample i of a scene is a function of the seed, the scene and i, so any
 * thread or machine that makes the same plan plays the same samples.
 */
public final class Plan {
  /** The false-alarm rate is split at least this many ways, so few additions move any result. */
  private static final int MIN_SHARES = 64;

  private static final List<String> GAME_ORDER =
      List.of(
          "mconf",
          "cover",
          "mint",
          "replay",
          "delivery",
          "expiry",
          "hybrid",
          "primitive",
          "coupled");

  /** The order of checks in lists and reports: by game, then by name. */
  public static final Comparator<Check> ORDER =
      Comparator.comparingInt(
              (Check check) ->
                  Math.floorMod(
                      GAME_ORDER.indexOf(check.id().replaceFirst("/.*", "")),
                      GAME_ORDER.size() + 1))
          .thenComparing(Check::id);

  private final AuditRequest subject;
  private final List<ExperimentProvider> providers;
  private final List<Experiment> experiments;
  private final List<Pattern> only;
  private final double alarmAlpha;
  private final Map<Integer, Sampler> samplers = new ConcurrentHashMap<>();

  public Plan(Catalogue catalogue, Target target, Options options) {
    subject = new AuditRequest(target, catalogue.strategies(), options);
    providers = catalogue.providers();
    experiments =
        Stream.concat(Stream.of(new StrategyExperiments()), providers.stream())
            .flatMap(each -> each.experiments(subject).stream())
            .toList();
    List<Check> all = experiments.stream().flatMap(each -> each.checks().stream()).toList();
    List<String> ids = all.stream().map(Check::id).toList();
    ids.stream()
        .filter(id -> ids.indexOf(id) != ids.lastIndexOf(id))
        .findFirst()
        .ifPresent(
            id -> {
              throw new BadInputException("Duplicate check '" + id + "'.");
            });
    only = options.only().stream().map(glob -> glob(glob, ids)).toList();
    // Counted before selection, so that a check's result does not depend on what else runs.
    alarmAlpha =
        options.alpha()
            / Math.max(
                MIN_SHARES, all.stream().filter(check -> check.measure() != Measure.WIN).count());
  }

  public AuditRequest subject() {
    return subject;
  }

  public List<Experiment> experiments() {
    return experiments;
  }

  /** Returns the selected checks. */
  public List<Check> checks() {
    return IntStream.range(0, experiments.size())
        .boxed()
        .flatMap(index -> checks(index).stream())
        .sorted(ORDER)
        .toList();
  }

  /** Returns the selected checks of one experiment. */
  public List<Check> checks(int experiment) {
    return experiments.get(experiment).checks().stream()
        .filter(
            check ->
                only.isEmpty()
                    || only.stream().anyMatch(glob -> glob.matcher(check.id()).matches()))
        .toList();
  }

  /** Returns the chance that one check of a sound target fails. */
  public double alarmAlpha() {
    return alarmAlpha;
  }

  public StoppingRule rule(Check check) {
    Options options = subject.options();
    return StoppingRule.of(
        check.measure(),
        options.epsilonOf(check),
        options.alpha(),
        alarmAlpha,
        options.maxTrials());
  }

  /** Returns the coins of one scored sample. */
  public Coins coins(int experiment, long sample) {
    return sceneCoins(experiment).fork("scored").fork(sample);
  }

  /** Prepares an experiment the first time that it is asked for. */
  public Sampler sampler(int experiment, OpenTarget arena) {
    Sampler sampler = samplers.get(experiment);
    if (sampler == null) {
      sampler =
          experiments
              .get(experiment)
              .prepare(checks(experiment), arena, sceneCoins(experiment).fork("training"));
      samplers.put(experiment, sampler);
    }
    return sampler;
  }

  /**
   * Plays samples {@code from} up to {@code to}, and returns a tally for each check of the batch.
   */
  public List<Tally> play(Batch batch, OpenTarget arena) {
    List<Check> live =
        experiments.get(batch.experiment()).checks().stream()
            .filter(check -> batch.checks().contains(check.id()))
            .toList();
    Sampler sampler = sampler(batch.experiment(), arena);
    List<Tally> tallies = new ArrayList<>(Collections.nCopies(live.size(), Tally.EMPTY));
    for (long index = batch.from(); index < batch.to(); index++) {
      List<Outcome> outcomes = sampler.sample(live, arena, coins(batch.experiment(), index));
      for (int i = 0; i < live.size(); i++) {
        tallies.set(i, tallies.get(i).plus(Tally.of(index, outcomes.get(i))));
      }
    }
    return tallies;
  }

  List<CheckResult> review(List<CheckResult> results, OpenTarget arena) {
    List<CheckResult> reviewed = results;
    for (ExperimentProvider provider : providers) {
      reviewed = provider.review(reviewed, subject, arena);
    }
    return reviewed;
  }

  private Coins sceneCoins(int experiment) {
    return Coins.of(subject.options().seed()).fork(experiments.get(experiment).scene());
  }

  private static Pattern glob(String glob, List<String> ids) {
    String regex =
        glob.replaceAll("\\*+", "*")
            .chars()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining());
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    if (ids.stream().noneMatch(pattern.asMatchPredicate())) {
      List<String> known =
          Stream.concat(ids.stream(), ids.stream().map(id -> id.replaceFirst("/.*", "/*")))
              .toList();
      throw new BadInputException(
          "No check matches '"
              + glob
              + "'."
              + Suggestions.didYouMean(glob, known)
              + " See 'meshaudit list checks'.");
    }
    return pattern;
  }
}
