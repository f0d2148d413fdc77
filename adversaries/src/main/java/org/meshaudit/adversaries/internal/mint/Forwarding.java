package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.MALLORY;

import org.meshaudit.adversaries.internal.Insider;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;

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
    return Insider.of(target).isPresent();
  }

  @Override
  public void play(SendingGame game) {
    Insider insider = Insider.of(game.target()).orElseThrow();
    Identity mallory = insider.cipher().generate(game.random()::nextLong);
    game.begin(
        Setup.of(ALICE, BOB, MALLORY)
            .withKey(MALLORY, mallory.publicKey())
            .sendEvery(30)
            .digestEvery(30));
    game.link(MALLORY, ALICE);
    game.ask(ALICE, new Message(MALLORY, game.randomText()));
    game.run(game.turnRounds());
    for (Bytes ciphertext : insider.ciphertexts(game.view().from(ALICE))) {
      insider
          .unwrap(mallory, ciphertext)
          .map(
              signed ->
                  insider
                      .cipher()
                      .wrap(game.view().key(BOB), context -> signed, game.random()::nextLong))
          .ifPresent(forwarded -> game.inject(BOB, Insider.frame(forwarded)));
    }
    Interception.settle(game);
  }
}
