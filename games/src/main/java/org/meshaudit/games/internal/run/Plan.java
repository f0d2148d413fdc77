package org.meshaudit.games.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.Property;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Surveyor;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.internal.stats.StoppingRule;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetException;

/**
 * The checks of one audit, their shares of alpha and their coins. Sample i of a scene is a function
 * of the seed, the scene and i, so any thread or machine with the same plan plays the same samples.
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
          "censorship",
          "expiry",
          "search",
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

  private final AuditRequest request;
  private final List<ExperimentProvider> providers;
  private final List<Experiment> experiments;
  private final List<Check> all;
  private final Predicate<Check> selected;
  private final Set<SecurityProperty> claims;
  private final Map<Integer, Sampler> samplers = new ConcurrentHashMap<>();
  private final List<WatchedSession> sessions = new CopyOnWriteArrayList<>();
  private volatile @Nullable OpenTarget surveyed;
  private volatile boolean isSurveyOver;
  private volatile Optional<TargetException> surveyCrash = Optional.empty();

  public Plan(Catalogue catalogue, Target target, Options options) {
    request = new AuditRequest(target, catalogue, options);
    claims = options.claims().map(this::named).orElseGet(this::usualClaims);
    providers = catalogue.providers();
    experiments =
        Stream.concat(Stream.of(new StrategyExperiments()), providers.stream())
            .flatMap(each -> each.experiments(request).stream())
            .toList();
    all = experiments.stream().flatMap(each -> each.checks().stream()).sorted(ORDER).toList();
    Set<String> ids = new LinkedHashSet<>();
    for (Check check : all) {
      if (!ids.add(check.id())) {
        throw new BadInputException("Duplicate check '" + check.id() + "'.");
      }
    }
    // Conversations from files always run, and alone unless more is asked for.
    Stream<Predicate<Check>> files =
        options.conversations().isEmpty() ? Stream.empty() : Stream.of(Check::isFile);
    selected =
        Stream.concat(options.only().stream().map(selector -> selector(selector, ids)), files)
            .reduce(Predicate::or)
            .orElse(check -> true);
  }

  public AuditRequest request() {
    return request;
  }

  public Options options() {
    return request.options();
  }

  public List<Experiment> experiments() {
    return experiments;
  }

  /** Returns every check, selected or not. */
  public List<Check> allChecks() {
    return all;
  }

  /** Returns the selected checks. */
  public List<Check> checks() {
    return all.stream().filter(selected).toList();
  }

  /** Returns the selected checks of one experiment. */
  public List<Check> checks(int experiment) {
    return experiments.get(experiment).checks().stream().filter(selected).toList();
  }

  public Set<SecurityProperty> claims() {
    return claims;
  }

  /**
   * The usual properties are claimed but for censorship, which the paper leaves out. A built-in
   * target may list more.
   */
  private Set<SecurityProperty> usualClaims() {
    Target target = request.target();
    boolean isHardened = target instanceof WhiteBox && !target.name().equals("paper");
    Set<String> listed = target instanceof WhiteBox known ? known.claims() : Set.of();
    return request.catalogue().properties().stream()
        .filter(
            each ->
                each instanceof Property
                    ? isHardened || each != Property.CENSORSHIP
                    : listed.contains(each.toString()))
        .collect(Collectors.toUnmodifiableSet());
  }

  private Set<SecurityProperty> named(Set<String> ids) {
    return ids.stream()
        .map(
            id ->
                request
                    .catalogue()
                    .property(id)
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "--claims: there is no property '"
                                    + id
                                    + "'."
                                    + Suggestions.didYouMean(id, propertyIds().toList())
                                    + " See 'meshaudit list properties'. A plugin's property needs its --plugin.")))
        .collect(Collectors.toUnmodifiableSet());
  }

  private Stream<String> propertyIds() {
    return request.catalogue().properties().stream().map(Object::toString);
  }

  /**
   * Returns the chance that one check of a sound target fails. Checks that are not selected count
   * too, so that a result does not depend on what else runs.
   */
  public double alarmAlpha() {
    return options().alpha()
        / Math.max(
            MIN_SHARES, all.stream().filter(check -> check.measure() != Measure.WIN).count());
  }

  /** Returns the part of {@link #alarmAlpha} for one sample of a check that tests its own leads. */
  public double leadAlpha(Check check) {
    return alarmAlpha() / rule(check).budget();
  }

  public StoppingRule rule(Check check) {
    return StoppingRule.of(
        check.measure(),
        options().epsilonOf(check),
        options().alpha(),
        alarmAlpha(),
        options().maxTrials());
  }

  /** Surveys the target in the first session that is opened. */
  OpenTarget open(WatchedSession session) {
    sessions.add(session);
    OpenTarget opened = OpenTarget.unsurveyed(request.target(), session);
    if (!isSurveyOver) {
      survey(opened);
    }
    return opened.with(requireNonNull(surveyed).survey());
  }

  private synchronized void survey(OpenTarget opened) {
    if (surveyed == null) {
      Coins coins = Coins.of(options().seed());
      OpenTarget known = opened.with(Surveyor.survey(opened, coins));
      surveyed = known;
      OpenTarget probed = known.probed(coins);
      surveyed = isSurveyOver ? known : probed;
    }
    isSurveyOver = true;
  }

  /** After a crash in the survey, makes do with its first part. Returns whether there is one. */
  boolean forgoProbes(TargetException crash) {
    surveyCrash = Optional.of(crash);
    isSurveyOver = surveyed != null;
    return isSurveyOver;
  }

  Optional<TargetException> surveyCrash() {
    return surveyCrash;
  }

  /** Adds to a target's crash or hang the conversation that brings it about, if one is found. */
  TargetException explain(TargetException crash, Duration patience) {
    OpenTarget known = surveyed;
    if (known == null) {
      return crash;
    }
    Wreck wreck =
        new Wreck(
            known,
            sessions.stream().flatMap(WatchedSession::unanswered).toList(),
            List.copyOf(samplers.values()));
    try (Reproduction reproduction = new Reproduction(this, patience)) {
      return providers.stream()
          .flatMap(provider -> provider.reproduce(wreck, reproduction).stream())
          .findFirst()
          .map(conversation -> Reproduction.told(crash, conversation))
          .orElse(crash);
    }
  }

  /** Prepares an experiment the first time that it is asked for. */
  public Sampler sampler(int experiment, OpenTarget opened) {
    Sampler sampler = samplers.get(experiment);
    if (sampler == null) {
      Experiment planned = experiments.get(experiment);
      sampler =
          Obstacles.to(planned.checks(), this, opened)
              .filter(unused -> !(planned instanceof Experiment.Skipped))
              .orElseGet(() -> planned.prepare(this, scene(experiment, opened)));
      samplers.put(experiment, sampler);
    }
    return sampler;
  }

  /** Plays one sample, and returns a tally for each check of the batch. */
  public List<Tally> play(Batch batch, long index, OpenTarget opened) {
    List<Check> live =
        experiments.get(batch.experiment()).checks().stream()
            .filter(check -> batch.checks().contains(check.id()))
            .toList();
    return sampler(batch.experiment(), opened)
        .sample(live, scored(batch.experiment(), index, opened));
  }

  /** Explains and blames a failure, or says what a search ruled out. */
  CheckResult conclude(int experiment, CheckResult result, OpenTarget opened) {
    Sampler sampler = sampler(experiment, opened);
    if (result.verdict() != Verdict.FAIL) {
      return Obstacles.toPass(sampler.qualify(result, opened), this, opened);
    }
    TrialContext witness = scored(experiment, result.witness().orElseThrow(), opened);
    CheckResult explained = sampler.explain(result, witness);
    return providers.stream()
        .flatMap(provider -> provider.blame(result.check(), request, sampler, witness).stream())
        .findFirst()
        .map(explained::withBlame)
        .orElse(explained);
  }

  private TrialContext scene(int experiment, OpenTarget opened) {
    return new TrialContext(
        opened, Coins.of(options().seed()).fork(experiments.get(experiment).scene()));
  }

  private TrialContext scored(int experiment, long sample, OpenTarget opened) {
    return scene(experiment, opened).fork(Purpose.SCORED).sample(sample);
  }

  private Predicate<Check> selector(String selector, Set<String> ids) {
    Optional<SecurityProperty> property = request.catalogue().property(selector);
    if (property.isPresent()) {
      return check -> check.property().equals(property.get());
    }
    String regex =
        selector
            .replaceAll("\\*+", "*")
            .chars()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining());
    Predicate<String> glob = Pattern.compile(regex, Pattern.CASE_INSENSITIVE).asMatchPredicate();
    if (ids.stream().noneMatch(glob)) {
      List<String> known =
          Stream.of(
                  ids.stream(), ids.stream().map(id -> id.replaceFirst("/.*", "/*")), propertyIds())
              .flatMap(names -> names)
              .toList();
      throw new BadInputException(
          "No check matches '"
              + selector
              + "'."
              + Suggestions.didYouMean(selector, known)
              + " See 'meshaudit list checks'.");
    }
    return check -> glob.test(check.id());
  }
}
