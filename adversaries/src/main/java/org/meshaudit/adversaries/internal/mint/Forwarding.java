package org.meshaudit.adversaries.internal.mint;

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

/** Surreptitious forwarding: a signature that names no receiver is good for every receiver. */
public final class Forwarding implements Attack {
  @Override
  public String id() {
    return "mint/forwarding";
  }

  @Override
  public String description() {
    return "Alice writes to her friend Mallory. Mallory decrypts the message, keeps Alice's signature, and encrypts it again to Bob.";
  }

  @Override
  public boolean appliesTo(Target target) {
    return Insider.worksOn(target);
  }

  @Override
  public void play(SendingGame game) {
    game.begin(Setup.of(ALICE, BOB, MALLORY).withDevice(MALLORY).sendEvery(12).digestEvery(12));
    game.sleep(BOB, MALLORY);
    game.link(MALLORY, ALICE);
    Recording toMallory = game.intercept(ALICE, new Message(MALLORY, game.randomText()));
    game.sleep(ALICE);
    Insider mallory = game.insider(MALLORY);
    mallory
        .unwrap(toMallory.ciphertext())
        .ifPresent(signed -> mallory.wrap(BOB, signed).forEach(frame -> game.inject(BOB, frame)));
  }
}
