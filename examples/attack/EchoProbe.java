import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Learner;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/**
 * An adaptive attack: what Eve sends depends on what she has heard. The learner makes the guess.
 */
public final class EchoProbe implements Learner {
  @Override
  public String id() {
    return "mconf/echo-probe";
  }

  @Override
  public String description() {
    return "Alice writes to Bob or to Carol. Eve gives Bob her messages, and then his own answers.";
  }

  @Override
  public Scene scene() {
    return new Scene("echo-probe", EchoProbe::play);
  }

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, CAROL, EVE));
    game.sleep(BOB, CAROL);
    game.link(EVE, ALICE, BOB);
    for (int i = 0; i < 8; i++) {
      Bytes text = game.randomText();
      game.ask(ALICE, new Message(BOB, text), new Message(CAROL, text));
    }
    game.run(8 * game.turnRounds());
    game.sleep(ALICE);

    game.phase("handed");
    game.view().messages().forEach(seen -> game.inject(BOB, seen.frame()));
    game.settle();

    game.phase("echoed");
    for (Sighting answer : game.view().from(BOB, "handed")) {
      game.inject(BOB, answer.frame());
    }
    game.run(game.hopRounds());
  }
}
