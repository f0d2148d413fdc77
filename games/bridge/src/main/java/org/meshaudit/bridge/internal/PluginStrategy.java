package org.meshaudit.bridge.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Declared;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Features;
import org.meshaudit.games.strategy.Learner;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Target;

/**
 * A plugin's strategy, asked once for what it says of itself. What it does in a trial is watched by
 * the runner.
 */
abstract class PluginStrategy implements Strategy, Declared.StandIn {
  private final Plugin plugin;
  private final Strategy real;
  private final String id;
  private final String description;
  private final Property property;
  private final Set<Operation> passNeeds;

  private PluginStrategy(Plugin plugin, Strategy real, String id) {
    this.plugin = plugin;
    this.real = real;
    this.id = id;
    description = plugin.call(method(real, "description"), real::description);
    property = plugin.call(method(real, "property"), real::property);
    passNeeds = plugin.call(method(real, "passNeeds"), () -> Set.copyOf(real.passNeeds()));
  }

  static Strategy of(Plugin plugin, Strategy real, List<SecurityGame> games) {
    String id = plugin.call(method(real, "id"), real::id);
    for (SecurityGame game : games) {
      if (id.matches(Pattern.quote(game.name()) + "/[a-z0-9][a-z0-9.-]{0,79}")
          && Declared.fits(real, game)) {
        if (game.style() != SecurityGame.Style.GUESSED) {
          return new Attacker(plugin, (Attack) real, id);
        }
        return real instanceof Distinguisher distinguisher
            ? new Guesser(plugin, distinguisher, id)
            : new Trainer(plugin, (Learner) real, id);
      }
    }
    throw plugin.error(
        real.getClass().getName()
            + " has the id '"
            + BridgeBreach.excerpt(id, 130)
            + "'. "
            + Declared.idRule(games));
  }

  @Override
  public Strategy real() {
    return real;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Property property() {
    return property;
  }

  @Override
  public Set<Operation> passNeeds() {
    return passNeeds;
  }

  @Override
  public boolean appliesTo(Target target) {
    return plugin.call(method(real, "appliesTo"), () -> real.appliesTo(target));
  }

  private static String method(Strategy real, String name) {
    return real.getClass().getName() + "." + name + "()";
  }

  private static Scene checked(Plugin plugin, Strategy real, Supplier<Scene> scene) {
    return plugin.call(
        method(real, "scene"),
        () -> {
          Scene given = requireNonNull(scene.get(), "the scene is null");
          requireNonNull(given.name(), "the scene has no name");
          requireNonNull(given.script(), "the scene has no script");
          return given;
        });
  }

  private static final class Trainer extends PluginStrategy implements Learner {
    private final Learner learner;
    private final Scene scene;
    private final List<Features> features;

    Trainer(Plugin plugin, Learner learner, String id) {
      super(plugin, learner, id);
      this.learner = learner;
      scene = checked(plugin, learner, learner::scene);
      features = plugin.call(method(learner, "features"), () -> List.copyOf(learner.features()));
    }

    @Override
    public Scene scene() {
      return scene;
    }

    @Override
    public List<Features> features() {
      return features;
    }

    @Override
    public String world(boolean b) {
      return learner.world(b);
    }
  }

  private static final class Guesser extends PluginStrategy implements Distinguisher {
    private final Distinguisher distinguisher;
    private final Scene scene;

    Guesser(Plugin plugin, Distinguisher distinguisher, String id) {
      super(plugin, distinguisher, id);
      this.distinguisher = distinguisher;
      scene = checked(plugin, distinguisher, distinguisher::scene);
    }

    @Override
    public Scene scene() {
      return scene;
    }

    @Override
    public boolean guess(View view) {
      return distinguisher.guess(view);
    }
  }

  private static final class Attacker extends PluginStrategy implements Attack {
    private final Attack attack;

    Attacker(Plugin plugin, Attack attack, String id) {
      super(plugin, attack, id);
      this.attack = attack;
    }

    @Override
    public void play(SendingGame game) {
      attack.play(game);
    }
  }
}
