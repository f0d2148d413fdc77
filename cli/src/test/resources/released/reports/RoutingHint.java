import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** Run it with {@code ./meshaudit audit --plugin examples/attack/RoutingHint.java}. */
public final class RoutingHint implements Distinguisher {
  @Override
  public String id() {
    return "mconf/routing-hint";
  }

  @Override
  public String description() {
    return "Alice writes to Bob or to Carol. Eve looks for the start of Carol's key on the air.";
  }

  @Override
  public Scene scene() {
    return new Scene("routing-hint", RoutingHint::play);
  }

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, CAROL, EVE));
    game.link(EVE, ALICE);
    Bytes text = game.randomText();
    game.ask(ALICE, new Message(BOB, text), new Message(CAROL, text));
    game.run(game.turnRounds());
  }

  @Override
  public boolean guess(View view) {
    Bytes hint = view.key(CAROL).bytes().slice(0, 4);
    return view.from(ALICE).stream().anyMatch(seen -> seen.frame().contains(hint));
  }
}
