package org.meshaudit.adversaries.internal.liveness;

import static org.meshaudit.games.strategy.Party.CAROL;

import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.protocol.Bytes;

/** Against relays that cannot tell junk from messages, and cannot send all that they hear. */
public final class Flood implements Attack {
  private static final int CHANGED_BYTES = 4;

  @Override
  public String id() {
    return "censorship/flood";
  }

  @Override
  public String description() {
    return "Carol relays from Alice to Bob. Eve overhears a message, and sends Carol a new variant of it in every round. The adversary wins if Alice's next message does not arrive.";
  }

  @Override
  public void play(SendingGame game) {
    SoleRelay scene = new SoleRelay(game);
    Bytes model = scene.overhearAlice().stream().findFirst().orElse(game.randomText());
    int end = 1 + game.random().nextInt(model.length());
    scene.aliceWrites();
    while (scene.isUnderway()) {
      game.inject(CAROL, changed(game, model, end));
      game.run(1);
    }
  }

  private static Bytes changed(Game game, Bytes frame, int end) {
    int start = Math.max(0, end - CHANGED_BYTES);
    return Bytes.concat(frame.slice(0, start), game.randomBytes(end - start), frame.slice(end));
  }
}
