package org.meshaudit.games.internal.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.internal.play.BuiltInGames;
import org.meshaudit.games.rules.GameProvider;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;

/** The targets, games, strategies and families of checks that an audit can use. */
public record Catalogue(
    List<Target> targets,
    List<SecurityGame> games,
    List<Strategy> strategies,
    List<ExperimentProvider> providers) {
  private static final Pattern CHECK_ID =
      Pattern.compile("[a-z0-9-]{1,40}/[a-z0-9][a-z0-9.-]{0,79}");

  /** Sorts strategies by id, so that no result depends on the order of a class path. */
  public Catalogue {
    checkDistinct("target", targets, Target::name);
    checkGames(games);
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
    games = List.copyOf(games);
    strategies = strategies.stream().sorted(Comparator.comparing(Strategy::id)).toList();
    providers =
        providers.stream().sorted(Comparator.comparing(each -> each.getClass().getName())).toList();
  }

  /** Returns all that is registered on the class path. */
  public static Catalogue load() {
    return new Catalogue(
        services(TargetProvider.class).stream().flatMap(each -> each.targets().stream()).toList(),
        Stream.concat(Stream.of(new BuiltInGames()), services(GameProvider.class).stream())
            .flatMap(each -> each.games().stream())
            .toList(),
        services(Strategy.class),
        services(ExperimentProvider.class));
  }

  /** Returns a catalogue of these strategies alone. */
  public static Catalogue of(Strategy... strategies) {
    return new Catalogue(List.of(), new BuiltInGames().games(), List.of(strategies), List.of());
  }

  public Catalogue plus(List<Target> moreTargets, List<Strategy> moreStrategies) {
    return plus(moreTargets, List.of(), moreStrategies);
  }

  public Catalogue plus(
      List<Target> moreTargets, List<SecurityGame> moreGames, List<Strategy> moreStrategies) {
    return new Catalogue(
        Stream.concat(targets.stream(), moreTargets.stream()).toList(),
        Stream.concat(games.stream(), moreGames.stream()).toList(),
        Stream.concat(strategies.stream(), moreStrategies.stream()).toList(),
        providers);
  }

  /** Returns the usual properties, and then those that games define. */
  public List<SecurityProperty> properties() {
    return PropertyResult.inOrder(games.stream().map(SecurityGame::property));
  }

  /** Finds a property by its id in any letter case. */
  public Optional<SecurityProperty> property(String id) {
    return properties().stream()
        .filter(each -> each.toString().equalsIgnoreCase(id.strip()))
        .findFirst();
  }

  /**
   * Returns the game that a strategy's id starts with. Of games that share a name, its property
   * chooses.
   */
  public Optional<SecurityGame> gameOf(Strategy strategy) {
    List<SecurityGame> named =
        games.stream().filter(game -> strategy.id().startsWith(game.name() + "/")).toList();
    return named.stream()
        .filter(game -> game.property() == strategy.property())
        .findFirst()
        .or(named.stream()::findFirst);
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

  /** Only the built-in games may share a name, or have one of the usual properties. */
  private static void checkGames(List<SecurityGame> games) {
    List<SecurityGame> builtIn = new BuiltInGames().games();
    // The ids of other checks start with these.
    Set<String> taken =
        new HashSet<>(
            Set.of(
                "search",
                "conversation",
                "gate",
                "hybrid",
                "coupled",
                "primitive",
                "group",
                "introduction",
                "restart",
                "timing",
                "trace"));
    builtIn.forEach(game -> taken.add(game.name()));
    Stream.of(Property.values()).forEach(property -> taken.add(property.toString()));
    for (SecurityGame game : games.stream().filter(each -> !builtIn.contains(each)).toList()) {
      for (String name : new TreeSet<>(List.of(game.name(), game.property().toString()))) {
        if (!taken.add(name)) {
          throw new BadInputException(
              "A game or its property is called '" + name + "', which is taken.");
        }
      }
    }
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
