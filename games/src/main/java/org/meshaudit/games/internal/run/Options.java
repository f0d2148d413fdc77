package org.meshaudit.games.internal.run;

import java.security.SecureRandom;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.BadInputException;

/**
 * All that decides an audit's result, beside the target and the catalogue.
 *
 * @param epsilon the bound for guessing games
 * @param epsilons bounds for single checks, by id
 * @param only globs that select checks; none selects all
 */
public record Options(
    Profile profile,
    long seed,
    double epsilon,
    double alpha,
    Map<String, Double> epsilons,
    OptionalLong maxTrials,
    List<String> only,
    boolean failFast) {
  public static final double DEFAULT_ALPHA = 0.001;

  public Options {
    checkRange("epsilon", epsilon, 1e-7, 1);
    checkRange("alpha", alpha, 1e-15, 0.5);
    epsilons.forEach((id, value) -> checkRange("the epsilon of " + id, value, 1e-7, 1));
    if (maxTrials.isPresent() && maxTrials.getAsLong() < 1) {
      throw new BadInputException("max-trials must be at least 1, not " + maxTrials.getAsLong());
    }
    epsilons = Collections.unmodifiableMap(new TreeMap<>(epsilons));
    only = List.copyOf(only);
  }

  public static Options of(Profile profile, long seed) {
    return new Options(
        profile,
        seed,
        profile.epsilon(),
        DEFAULT_ALPHA,
        Map.of(),
        OptionalLong.empty(),
        List.of(),
        false);
  }

  /** Returns a seed that survives a JSON reader that has only doubles. */
  public static long randomSeed() {
    return new SecureRandom().nextLong() >>> 16;
  }

  public Options withOnly(List<String> globs) {
    return new Options(profile, seed, epsilon, alpha, epsilons, maxTrials, globs, failFast);
  }

  public Options withMaxTrials(long trials) {
    return new Options(
        profile, seed, epsilon, alpha, epsilons, OptionalLong.of(trials), only, failFast);
  }

  public Options withEpsilon(double other) {
    return new Options(profile, seed, other, alpha, epsilons, maxTrials, only, failFast);
  }

  public Options withAlpha(double other) {
    return new Options(profile, seed, epsilon, other, epsilons, maxTrials, only, failFast);
  }

  public Options withEpsilons(Map<String, Double> byId) {
    return new Options(profile, seed, epsilon, alpha, byId, maxTrials, only, failFast);
  }

  public Options withFailFast(boolean stop) {
    return new Options(profile, seed, epsilon, alpha, epsilons, maxTrials, only, stop);
  }

  /** Returns the advantage that a pass of {@code check} rules out. */
  public double epsilonOf(Check check) {
    double usual =
        switch (check.measure()) {
          case GUESS -> epsilon;
          case WIN -> profile.winBound();
          case COUPLED -> profile.coupledBound();
        };
    return epsilons.getOrDefault(check.id(), usual);
  }

  private static void checkRange(String name, double value, double least, double limit) {
    if (!(value >= least && value < limit)) {
      throw new BadInputException(
          name + " must be at least " + least + " and below " + limit + ", not " + value);
    }
  }
}
