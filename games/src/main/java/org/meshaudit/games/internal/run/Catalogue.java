package org.meshaudit.games.internal.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;

/** The targets, strategies and families of checks that an audit can use. */
public record Catalogue(
    List<Target> targets, List<Strategy> strategies, List<ExperimentProvider> providers) {
  private static final Pattern CHECK_ID =
      Pattern.compile("[a-z0-9-]{1,40}/[a-z0-9][a-z0-9.-]{0,79}");

  /** Sorts strategies by id, so that no result depends on the order of a class path. */
  public Catalogue {
    checkDistinct("target", targets, Target::name);
    checkDistinct("strategy", strategies, Strategy::id);
    for (Strategy strategy : strategies) {
      if (!CHECK_ID.matcher(strategy.id()).matches()) {
        throw new BadInputException(
            strategy.getClass().getName()
                + " has the id '"
                + strategy.id()
                + "', which is not game/name in lower case, digits and hyphens.");
      }
    }
    targets = List.copyOf(targets);
    strategies = strategies.stream().sorted(Comparator.comparing(Strategy::id)).toList();
    providers =
        providers.stream().sorted(Comparator.comparing(each -> each.getClass().getName())).toList();
  }

  /** Returns all that is registered on the class path. */
  public static Catalogue load() {
    return new Catalogue(
        services(TargetProvider.class).stream().flatMap(each -> each.targets().stream()).toList(),
        services(Strategy.class),
        services(ExperimentProvider.class));
  }

  /** Returns a catalogue of these strategies alone. */
  public static Catalogue of(Strategy... strategies) {
    return new Catalogue(List.of(), List.of(strategies), List.of());
  }

  public Catalogue plus(List<Target> moreTargets, List<Strategy> moreStrategies) {
    return new Catalogue(
        Stream.concat(targets.stream(), moreTargets.stream()).toList(),
        Stream.concat(strategies.stream(), moreStrategies.stream()).toList(),
        providers);
  }

  /** Finds a target by its name in any letter case. */
  public Target target(String name) {
    return targets.stream()
        .filter(each -> each.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no target '"
                        + name
                        + "'."
                        + Suggestions.didYouMean(name, targets.stream().map(Target::name).toList())
                        + " See 'meshaudit list targets'."));
  }

  private static <T> List<T> services(Class<T> type) {
    return ServiceLoader.load(type, Catalogue.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  private static <T> void checkDistinct(String kind, List<T> all, Function<T, String> name) {
    Map<String, T> seen = new HashMap<>();
    for (T each : all) {
      T earlier = seen.put(name.apply(each).toLowerCase(Locale.ROOT), each);
      if (earlier != null) {
        throw new BadInputException(
            "Duplicate "
                + kind
                + " '"
                + name.apply(each)
                + "': both "
                + earlier.getClass().getName()
                + " and "
                + each.getClass().getName()
                + " go by it.");
      }
    }
  }
}
