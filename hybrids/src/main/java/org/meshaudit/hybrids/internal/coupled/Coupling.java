package org.meshaudit.hybrids.internal.coupled;

import java.util.List;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.World;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;

/** Plays both worlds of a game with the same coins, on a target's devices with an ideal cipher. */
final class Coupling {
  /** One world, and the plaintexts that malicious receivers could read in it. */
  record Half(Mconf.Played played, List<Bytes> disclosed) {
    Transcript transcript() {
      return played.transcript();
    }

    boolean tested() {
      return !played.stranded()
          && transcript().posted().stream().anyMatch(Transcript.Posted::challenge);
    }
  }

  /** One coupled run. */
  record Run(Half zero, Half one) {
    boolean differs() {
      return Difference.exists(zero.transcript(), one.transcript())
          || !zero.disclosed().equals(one.disclosed());
    }

    boolean aborted() {
      return zero.played().aborted() || one.played().aborted();
    }

    /** In cover a query posts nothing in one world, so one challenge that travelled is enough. */
    boolean stranded() {
      return !aborted() && !zero.tested() && !one.tested();
    }
  }

  private final Mconf game;
  private final Blueprint blueprint;
  private final String name;
  private final int keyBytes;

  Coupling(Mconf game, Blueprint blueprint, String name) {
    this.game = game;
    this.blueprint = blueprint;
    this.name = name;
    keyBytes = blueprint.parts().cipher().generate(Coins.of(0)).publicKey().bytes().length();
  }

  Mconf game() {
    return game;
  }

  /** Returns the target as strategies meet it here. */
  Target idealTarget() {
    return targetWith(newCipher());
  }

  Run play(Scene scene, Coins coins) {
    return new Run(play(scene, World.ZERO, coins), play(scene, World.ONE, coins));
  }

  private Half play(Scene scene, World world, Coins coins) {
    IdealCipher cipher = newCipher();
    try (OpenTarget arena = OpenTarget.open(targetWith(cipher))) {
      Mconf.Played played = game.play(arena, scene, world, coins);
      return new Half(played, cipher.disclosed(Difference.honestKeys(played.transcript().view())));
    }
  }

  private IdealCipher newCipher() {
    return new IdealCipher(blueprint.parts().cipher().overhead(), keyBytes);
  }

  private Target targetWith(IdealCipher cipher) {
    return blueprint.withCipher(cipher).named(name, "With an ideal cipher.");
  }
}
