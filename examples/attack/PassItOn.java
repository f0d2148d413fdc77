import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.MALLORY;

import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Insider;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.target.Target;

/** An insider's attack: Mallory uses her own keys on a message that Alice really wrote to her. */
public final class PassItOn implements Attack {
  @Override
  public String id() {
    return "mint/pass-it-on";
  }

  @Override
  public String description() {
    return "Mallory opens Alice's message to her, and seals what is inside to Bob.";
  }

  @Override
  public boolean appliesTo(Target target) {
    return Insider.worksOn(target);
  }

  @Override
  public void play(SendingGame game) {
    game.begin(Setup.of(ALICE, BOB, MALLORY).withDevice(MALLORY));
    game.link(MALLORY, ALICE);
    Recording message = game.intercept(ALICE, new Message(MALLORY, game.randomText()));
    Insider mallory = game.insider(MALLORY);
    mallory.unwrap(message.ciphertext()).stream()
        .flatMap(inner -> mallory.wrap(BOB, inner).stream())
        .forEach(frame -> game.inject(BOB, frame));
  }
}
