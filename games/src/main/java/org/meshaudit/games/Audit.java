package org.meshaudit.games;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Progress;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.target.Target;

/**
 * An audit, to run from a test or another program. Each setter returns a new audit.
 *
 * <pre>{@code
 * Audit.of(new MyTarget()).only("mconf/*").run().assertPassed();
 * }</pre>
 *
 * <p>It plays the strategies on the class path, so depend on {@code meshaudit-adversaries}. A value
 * that is out of range throws {@link IllegalArgumentException} from {@link #run}.
 */
public final class Audit {
  /** What the setters have chosen. It is filled in afresh for each run. */
  private static final class Choices {
    Profile profile = Profile.QUICK;
    long seed = Options.randomSeed();
    UnaryOperator<Options> options = options -> options;
    final List<String> only = new ArrayList<>();
    final List<Strategy> strategies = new ArrayList<>();
    final List<SecurityGame> games = new ArrayList<>();
    int threads = Runtime.getRuntime().availableProcessors();
    Duration timeout = Runner.DEFAULT_PATIENCE;
  }

  private final Function<Catalogue, Target> target;
  private final Consumer<Choices> setters;

  private Audit(Function<Catalogue, Target> target, Consumer<Choices> setters) {
    this.target = target;
    this.setters = setters;
  }

  public static Audit of(Target target) {
    requireNonNull(target, "target");
    return new Audit(catalogue -> target, choices -> {});
  }

  /** Audits a target that is registered on the class path, such as {@code hardened}. */
  public static Audit of(String name) {
    requireNonNull(name, "name");
    return new Audit(catalogue -> catalogue.target(name), choices -> {});
  }

  /** Sets how tight the bounds are: {@link Profile#QUICK} unless set. */
  public Audit profile(Profile profile) {
    return and(choices -> choices.profile = profile);
  }

  /** Makes the result repeatable. Otherwise each run draws a seed, which its result tells. */
  public Audit seed(long seed) {
    return and(choices -> choices.seed = seed);
  }

  /** Runs only the checks of these properties. Calls add up, with those of {@link #only}. */
  public Audit onlyOf(Property... properties) {
    return only(ids(properties));
  }

  /**
   * Judges the target on these properties alone. The others are measured and decide nothing. Unless
   * this is set, all are claimed but censorship, which only {@code hardened} and its variants
   * claim.
   */
  public Audit claims(Property... properties) {
    return claimsById(ids(properties));
  }

  /** As {@link #claims}, for any properties, such as {@code sender}. */
  public Audit claimsById(String... ids) {
    List<String> given = List.of(ids);
    return option(options -> options.withClaims(given));
  }

  /** Scales how many conversations the search plays: 1 unless set. */
  public Audit searchEffort(double effort) {
    return option(options -> options.withSearchEffort(effort));
  }

  /** Runs only the checks that match a glob such as {@code mint/*}, or a property's id. */
  public Audit only(String... globs) {
    List<String> given = List.of(globs);
    return and(choices -> choices.only.addAll(given));
  }

  /** Plays these strategies too. */
  public Audit with(Strategy... strategies) {
    List<Strategy> given = List.of(strategies);
    return and(choices -> choices.strategies.addAll(given));
  }

  /** Knows these games too, and searches them. */
  public Audit withGames(SecurityGame... games) {
    List<SecurityGame> given = List.of(games);
    return and(choices -> choices.games.addAll(given));
  }

  /** Sets the advantage that a pass rules out in guessing games: the profile's unless set. */
  public Audit epsilon(double epsilon) {
    return option(options -> options.withEpsilon(epsilon));
  }

  /** Sets the chance of a false alarm, and of a false pass: 0.001 unless set. */
  public Audit alpha(double alpha) {
    return option(options -> options.withAlpha(alpha));
  }

  /** Sets the most trials for one check. One that needs more is inconclusive. */
  public Audit maxTrials(long trials) {
    return option(options -> options.withMaxTrials(trials));
  }

  /** Stops at the first failure, and leaves the undecided checks inconclusive. */
  public Audit failFast() {
    return option(options -> options.withFailFast(true));
  }

  /** Sets how many trials are played at once, which changes no result: one a core unless set. */
  public Audit threads(int threads) {
    return and(choices -> choices.threads = threads);
  }

  /** Sets how long the target or a strategy may go without progress: 10 seconds unless set. */
  public Audit timeout(Duration timeout) {
    return and(choices -> choices.timeout = timeout);
  }

  /**
   * Plays the games.
   *
   * @throws IllegalStateException if there is no strategy to play
   * @throws IllegalArgumentException if a setting is wrong, or a strategy throws or hangs
   * @throws org.meshaudit.games.target.TargetException if the target throws or hangs
   */
  public AuditResult run() {
    Choices choices = new Choices();
    setters.accept(choices);
    if (choices.timeout.isNegative() || choices.timeout.isZero()) {
      throw new IllegalArgumentException("timeout must be above zero, not " + choices.timeout);
    }
    try {
      Catalogue catalogue = Catalogue.load().plus(List.of(), choices.games, choices.strategies);
      if (catalogue.strategies().isEmpty()) {
        throw new IllegalStateException(
            "There are no strategies on the class path, so the audit would test nothing."
                + " Add the dependency org.meshaudit:meshaudit-adversaries.");
      }
      Options options =
          choices.options.apply(Options.of(choices.profile, choices.seed)).withOnly(choices.only);
      Plan plan = new Plan(catalogue, target.apply(catalogue), options);
      return new AuditResult(
          new Runner(choices.threads, choices.timeout, Progress.SILENT).run(plan));
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * {@link Property#OTHER} names no property, so a program that passes every constant goes on as it
   * did.
   */
  private static String[] ids(Property... properties) {
    return Stream.of(properties)
        .filter(each -> each != Property.OTHER)
        .map(Property::toString)
        .toArray(String[]::new);
  }

  private Audit option(UnaryOperator<Options> change) {
    return and(
        choices -> {
          UnaryOperator<Options> earlier = choices.options;
          choices.options = options -> change.apply(earlier.apply(options));
        });
  }

  private Audit and(Consumer<Choices> setter) {
    return new Audit(target, setters.andThen(setter));
  }
}
