package org.meshaudit.bridge.internal;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.rules.GameProvider;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Learner;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;

/** Adds the games, strategies and targets of jars and source files to the built-in ones. */
public final class Plugins {
  private static final List<Class<?>> SERVICES =
      List.of(
          Strategy.class,
          Distinguisher.class,
          Learner.class,
          Attack.class,
          GameProvider.class,
          TargetProvider.class,
          Target.class);

  private final List<Target> targets = new ArrayList<>();
  private final List<Strategy> strategies = new ArrayList<>();
  private final List<SecurityGame> games;

  /** A strategy may be for the game of a later plugin, so strategies are added last. */
  private final List<Runnable> afterGames = new ArrayList<>();

  /** Who has taken each strategy's id and each target's name. */
  private final Map<String, String> owners = new HashMap<>();

  private Plugins(Catalogue builtIn) {
    games = new ArrayList<>(builtIn.games());
    builtIn.strategies().forEach(each -> owners.put(label(each), "meshaudit"));
    builtIn.targets().forEach(each -> owners.put(label(each.name()), "meshaudit"));
  }

  /** As {@link #load(List, Duration)}, with the usual patience. */
  public static Catalogue load(List<Path> paths) {
    return load(paths, Runner.DEFAULT_PATIENCE);
  }

  /**
   * Returns all that is on the class path or in {@code paths}, whose code runs with our rights.
   *
   * @param patience how long a plugin may take over one call
   */
  public static Catalogue load(List<Path> paths, Duration patience) {
    Catalogue builtIn = Catalogue.load();
    Plugins plugins = new Plugins(builtIn);
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      Plugin plugin = new Plugin(path, patience);
      if (!Files.isRegularFile(path)) {
        throw plugin.error(
            Files.exists(path)
                ? "it is neither a jar nor a .java file."
                : "there is no such file.");
      }
      try {
        if (seen.add(path.toRealPath())) {
          plugins.add(plugin);
        }
      } catch (IOException e) {
        throw plugin.error("cannot read it (" + e + ").");
      }
    }
    plugins.afterGames.forEach(Runnable::run);
    return builtIn.plus(
        plugins.targets,
        plugins.games.subList(builtIn.games().size(), plugins.games.size()),
        plugins.strategies);
  }

  private void add(Plugin plugin) throws IOException {
    boolean isSource = plugin.path().toString().toLowerCase(Locale.ROOT).endsWith(".java");
    List<Class<?>> types =
        isSource ? offered(SourcePlugin.classes(plugin)) : JarPlugin.classes(plugin, SERVICES);
    if (types.isEmpty()) {
      throw plugin.error(
          isSource
              ? "no class in it implements Distinguisher, Learner, Attack, GameProvider, Target or TargetProvider."
              : "it registers no strategy and no target. Name their classes in META-INF/services/"
                  + Strategy.class.getName()
                  + " or META-INF/services/"
                  + TargetProvider.class.getName()
                  + ".");
    }
    for (Class<?> type : types) {
      Object instance = instance(plugin, type);
      if (instance instanceof Strategy real) {
        afterGames.add(
            () -> {
              Strategy strategy = PluginStrategy.of(plugin, real, games);
              claim(plugin, label(strategy), type);
              strategies.add(strategy);
            });
      }
      if (instance instanceof GameProvider provider) {
        games.addAll(plugin.call(type.getName() + ".games()", () -> List.copyOf(provider.games())));
      }
      if (instance instanceof TargetProvider provider) {
        plugin
            .call(type.getName() + ".targets()", () -> List.copyOf(provider.targets()))
            .forEach(target -> add(plugin, target));
      } else if (instance instanceof Target target) {
        add(plugin, target);
      }
    }
  }

  private void add(Plugin plugin, Target target) {
    String type = target.getClass().getName();
    String name = plugin.call(type + ".name()", target::name);
    plugin.call(type + ".description()", target::description);
    if (name.isBlank()) {
      throw plugin.error(type + " has an empty name.");
    }
    claim(plugin, label(name), target.getClass());
    targets.add(target);
  }

  private void claim(Plugin plugin, String label, Class<?> type) {
    String earlier = owners.put(label, type.getName() + " in " + plugin.path());
    if (earlier != null) {
      throw plugin.error(
          type.getName() + " has the duplicate " + label + ", which " + earlier + " already uses.");
    }
  }

  /** Beside a provider, a target's class is one that the provider makes. */
  private static List<Class<?>> offered(List<Class<?>> types) {
    boolean hasProvider = types.stream().anyMatch(TargetProvider.class::isAssignableFrom);
    Class<?> ofTargets = hasProvider ? TargetProvider.class : Target.class;
    return types.stream()
        .filter(
            type ->
                Strategy.class.isAssignableFrom(type)
                    || GameProvider.class.isAssignableFrom(type)
                    || ofTargets.isAssignableFrom(type))
        .toList();
  }

  private static Object instance(Plugin plugin, Class<?> type) {
    Constructor<?> constructor =
        Arrays.stream(plugin.call("loading " + type.getName(), type::getDeclaredConstructors))
            .filter(each -> each.getParameterCount() == 0)
            .findFirst()
            .orElseThrow(
                () -> plugin.error(type.getName() + " needs a constructor without parameters."));
    constructor.setAccessible(true);
    return plugin.<Object>call("the constructor of " + type.getName(), constructor::newInstance);
  }

  private static String label(Strategy strategy) {
    return "id '" + strategy.id() + "'";
  }

  private static String label(String target) {
    return "target name '" + target.toLowerCase(Locale.ROOT) + "'";
  }
}
