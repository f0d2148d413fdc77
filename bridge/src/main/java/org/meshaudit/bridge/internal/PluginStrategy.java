package org.meshaudit.bridge.internal;

import static java.util.Objects.requireNonNull;

import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.WinChallenger;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Target;

/**
 * A plugin's strategy, asked once for what it says of itself. What it does in a trial is watched by
 * the runner.
 */
abstract class PluginStrategy implements Strategy {
  private final Plugin plugin;
  private final Strategy real;
  private final String id;
  private final String description;

  private PluginStrategy(Plugin plugin, Strategy real, String id) {
    this.plugin = plugin;
    this.real = real;
    this.id = id;
    description = plugin.call(method(real, "description"), real::description);
  }

  static Strategy of(Plugin plugin, Strategy real) {
    String id = plugin.call(method(real, "id"), real::id);
    if (id.matches("[a-z]+/[a-z0-9][a-z0-9.-]{0,79}")) {
      if (real instanceof Distinguisher distinguisher && Mconf.of(id).isPresent()) {
        return new Guesser(plugin, distinguisher, id);
      } else if (real instanceof Attack attack && WinChallenger.of(id).isPresent()) {
        return new Attacker(plugin, attack, id);
      }
    }
    throw plugin.error(
        real.getClass().getName()
            + " has the id '"
            + BridgeBreach.excerpt(id, 130)
            + "'. An id is game/name, in lower case, digits and hyphens. The game of a Distinguisher"
            + " is mconf or cover, and that of an Attack is mint, replay, delivery or expiry.");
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
  public boolean appliesTo(Target target) {
    return plugin.call(method(real, "appliesTo"), () -> real.appliesTo(target));
  }

  private static String method(Strategy real, String name) {
    return real.getClass().getName() + "." + name + "()";
  }

  private static final class Guesser extends PluginStrategy implements Distinguisher {
    private final Distinguisher distinguisher;
    private final Scene scene;

    Guesser(Plugin plugin, Distinguisher distinguisher, String id) {
      super(plugin, distinguisher, id);
      this.distinguisher = distinguisher;
      scene =
          plugin.call(
              method(distinguisher, "scene"),
              () -> {
                Scene given = requireNonNull(distinguisher.scene(), "the scene is null");
                requireNonNull(given.name(), "the scene has no name");
                requireNonNull(given.script(), "the scene has no script");
                return given;
              });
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
