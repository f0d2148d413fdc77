package org.meshaudit.games.internal.run;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.security.SecureRandom;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.BadInputException;

/** All that decides an audit's result, beside the target and the catalogue. It is immutable. */
public final class Options implements Serializable, Cloneable {
  public static final double DEFAULT_ALPHA = 0.001;

  /** A release audit searches this many times as long, which adds four bits to a forged tag. */
  private static final int RELEASE_EFFORT = 16;

  /** The text of a file with a conversation, under the name that errors give. */
  public record SavedConversation(String file, String text) implements Serializable {}

  private Profile profile = Profile.QUICK;
  private long seed;
  private double epsilon = profile.epsilon();
  private double alpha = DEFAULT_ALPHA;
  private double searchEffort = 1;
  private Map<String, Double> epsilons = Map.of();
  private @Nullable Long maxTrials;
  private List<String> only = List.of();
  private @Nullable Set<String> claims;
  private List<SavedConversation> conversations = List.of();
  private boolean failFast;

  private Options() {}

  public static Options of(Profile profile, long seed) {
    return new Options().withProfile(profile).with(copy -> copy.seed = seed);
  }

  /** Returns a seed that survives a JSON reader that has only doubles. */
  public static long randomSeed() {
    return new SecureRandom().nextLong() >>> 16;
  }

  public Profile profile() {
    return profile;
  }

  public long seed() {
    return seed;
  }

  /** Returns the bound for guessing games. */
  public double epsilon() {
    return epsilon;
  }

  public double alpha() {
    return alpha;
  }

  public double searchEffort() {
    return searchEffort;
  }

  /** Returns the bounds for single checks, by id. */
  public Map<String, Double> epsilons() {
    return epsilons;
  }

  public OptionalLong maxTrials() {
    return maxTrials == null ? OptionalLong.empty() : OptionalLong.of(maxTrials);
  }

  /** Returns the properties and globs that select checks; none selects all. */
  public List<String> only() {
    return only;
  }

  /** Returns the ids of the properties that decide the verdict, if the auditor named any. */
  public Optional<Set<String>> claims() {
    return Optional.ofNullable(claims);
  }

  public List<SavedConversation> conversations() {
    return conversations;
  }

  public boolean failFast() {
    return failFast;
  }

  public Options withOnly(List<String> selectors) {
    return with(copy -> copy.only = List.copyOf(selectors));
  }

  /** Takes properties, or their ids in any letter case. */
  public Options withClaims(Collection<?> claimed) {
    if (claimed.isEmpty()) {
      throw new BadInputException("claims must name at least one property");
    }
    Set<String> ids =
        claimed.stream()
            .map(each -> each.toString().strip().toLowerCase(Locale.ROOT))
            .collect(Collectors.toCollection(TreeSet::new));
    return with(copy -> copy.claims = Collections.unmodifiableSet(ids));
  }

  public Options withConversations(List<SavedConversation> files) {
    return with(copy -> copy.conversations = List.copyOf(files));
  }

  public Options withMaxTrials(long trials) {
    if (trials < 1) {
      throw new BadInputException("max-trials must be at least 1, not " + trials);
    }
    return with(copy -> copy.maxTrials = trials);
  }

  public Options withEpsilon(double other) {
    return with(copy -> copy.epsilon = checked("epsilon", other, 1e-7, 1));
  }

  public Options withAlpha(double other) {
    return with(copy -> copy.alpha = checked("alpha", other, 1e-15, 0.5));
  }

  public Options withSearchEffort(double other) {
    return with(copy -> copy.searchEffort = checked("search-effort", other, 0.01, 10_000));
  }

  public Options withEpsilons(Map<String, Double> byId) {
    byId.forEach((id, value) -> checked("the epsilon of " + id, value, 1e-7, 1));
    return with(copy -> copy.epsilons = Collections.unmodifiableMap(new TreeMap<>(byId)));
  }

  public Options withFailFast(boolean stop) {
    return with(copy -> copy.failFast = stop);
  }

  /** Returns the advantage that a pass of {@code check} rules out. */
  public double epsilonOf(Check check) {
    double usual =
        switch (check.measure()) {
          case GUESS -> epsilon;
          case WIN -> profile.winBound();
          case COUPLED -> profile.coupledBound();
          case SEARCH ->
              boundOfSearch(
                  check.conversations()
                      * searchEffort
                      * (profile == Profile.RELEASE ? RELEASE_EFFORT : 1));
        };
    return epsilons.getOrDefault(check.id(), usual);
  }

  /** Returns the share of winning conversations that so many losses in a row rule out. */
  private double boundOfSearch(double losses) {
    double bound = -StrictMath.expm1(StrictMath.log(alpha) / Math.ceil(losses));
    return new BigDecimal(bound + 1e-12)
        .round(new MathContext(4, RoundingMode.CEILING))
        .doubleValue();
  }

  private Options withProfile(Profile other) {
    return with(copy -> copy.profile = other).withEpsilon(other.epsilon());
  }

  private Options with(Consumer<Options> change) {
    try {
      Options copy = (Options) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  private static double checked(String name, double value, double least, double limit) {
    if (!(value >= least && value < limit)) {
      throw new BadInputException(
          name + " must be at least " + least + " and below " + limit + ", not " + value);
    }
    return value;
  }
}
