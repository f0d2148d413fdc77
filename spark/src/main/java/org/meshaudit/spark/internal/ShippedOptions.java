package org.meshaudit.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.run.Options;

/** {@link Options} in types that serialise. */
record ShippedOptions(
    Profile profile,
    long seed,
    double epsilon,
    double alpha,
    Map<String, Double> epsilons,
    @Nullable Long maxTrials,
    List<String> only,
    boolean failFast)
    implements Serializable {
  static ShippedOptions of(Options options) {
    return new ShippedOptions(
        options.profile(),
        options.seed(),
        options.epsilon(),
        options.alpha(),
        options.epsilons(),
        options.maxTrials().stream().boxed().findFirst().orElse(null),
        options.only(),
        options.failFast());
  }

  Options unpack() {
    OptionalLong most = maxTrials == null ? OptionalLong.empty() : OptionalLong.of(maxTrials);
    return new Options(profile, seed, epsilon, alpha, epsilons, most, only, failFast);
  }
}
