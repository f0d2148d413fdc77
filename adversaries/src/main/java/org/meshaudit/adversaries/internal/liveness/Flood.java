package org.meshaudit.adversaries.internal.liveness;

import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/** Against relays that cannot tell junk from messages, and cannot send all that they hear. */
public final class Flood implements Attack {
  private static final int CHANGED_BYTES = 4;
  private static final int MOST_COPIES = 8;

  @Override
  public String id() {
    return "censorship/flood";
  }

  @Override
  public String description() {
    return "Carol relays from Alice to Bob. Eve overhears a message, and sends Carol a new variant of it in every round, or at times copies of what Alice sends. The adversary wins if Alice's next message does not arrive.";
  }

  @Override
  public void play(SendingGame game) {
    SoleRelay scene = new SoleRelay(game);
    Bytes model = scene.overhearAlice().stream().findFirst().orElse(game.randomText());
    int end = 1 + game.random().nextInt(model.length());
    int copies = game.random().nextInt(MOST_COPIES + 1);
    Deque<Bytes> replays = new ArrayDeque<>();
    Set<Bytes> heard = new HashSet<>();
    // The flood needs time to build up, even if Alice sends at once. If she keeps turns, this wait
    // ends before her next.
    for (int round = 0; round < game.turnRounds() * 3 / 4; round++) {
      game.inject(CAROL, changed(game, model, end));
      game.run(1);
    }
    scene.aliceWrites();
    while (scene.isUnderway()) {
      game.inject(CAROL, replays.isEmpty() ? changed(game, model, end) : replays.remove());
      for (Sighting seen : scene.round()) {
        if (scene.isMessageFromAlice(seen) && heard.add(seen.frame())) {
          replays.addAll(Collections.nCopies(copies, seen.frame()));
        }
      }
    }
  }

  private static Bytes changed(Game game, Bytes frame, int end) {
    int start = Math.max(0, end - CHANGED_BYTES);
    return Bytes.concat(frame.slice(0, start), game.randomBytes(end - start), frame.slice(end));
  }
}
