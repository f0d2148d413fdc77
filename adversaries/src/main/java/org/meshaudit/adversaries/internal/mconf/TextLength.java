package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.games.Property;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;

/** Encryption hides what a text says, and only padding hides how long it is. */
public final class TextLength implements Distinguisher {
  private static final String OPENING = "first text";
  private static final String CONTROL = "shortest texts";
  private static final String CHALLENGE = "challenge";
  private static final int MESSAGES = 3;

  @Override
  public String id() {
    return "mconf/text-length";
  }

  @Override
  public String description() {
    return "Alice sends the shortest texts, then more of them or the longest. Eve watches whether her messages grow.";
  }

  @Override
  public Property property() {
    return Property.LENGTH;
  }

  @Override
  public Scene scene() {
    return new Scene("text-length", TextLength::play);
  }

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, EVE).sendEvery(4).digestEvery(16));
    game.sleep(BOB);
    game.link(EVE, ALICE);
    // A first message can be unlike the rest: in a feed it has no predecessor to name.
    send(game, OPENING, 1);
    send(game, CONTROL, MESSAGES);
    send(game, CHALLENGE, MESSAGES);
    game.run(1);
  }

  private static void send(GuessingGame game, String phase, int messages) {
    int least = game.traits().minTextBytes();
    int shortBytes = game.traits().textBytes() == 1 ? least : Math.max(1, least);
    game.phase(phase);
    for (int i = 0; i < messages; i++) {
      Message longest = new Message(BOB, game.randomText());
      Message shortest = new Message(BOB, longest.text().slice(0, shortBytes));
      game.ask(ALICE, shortest, phase.equals(CHALLENGE) ? longest : shortest);
      game.run(Scenes.turn(game));
    }
  }

  /** A byte for each message is more than a counter that grows by a digit adds. */
  @Override
  public boolean guess(View view) {
    return Length.bytes(view, CHALLENGE) >= Length.bytes(view, CONTROL) + MESSAGES;
  }
}
