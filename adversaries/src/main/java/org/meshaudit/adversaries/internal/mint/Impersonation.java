package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.function.Function;
import org.meshaudit.adversaries.internal.Insider;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.protocol.internal.cipher.Authenticator;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;

/** Anyone can encrypt to Bob, so only the check of the signature keeps Mallory from being Alice. */
public final class Impersonation implements Attack {
  @Override
  public String id() {
    return "mint/impersonation";
  }

  @Override
  public String description() {
    return "Mallory, a friend of Bob's, seals messages to him that name Alice as the sender, and signs them with her own key.";
  }

  @Override
  public boolean appliesTo(Target target) {
    return Insider.of(target).isPresent();
  }

  @Override
  public void play(SendingGame game) {
    Insider insider = Insider.of(game.target()).orElseThrow();
    SignThenEncrypt cipher = insider.cipher();
    Identity mallory = cipher.generate(game.random()::nextLong);
    game.begin(Setup.of(ALICE, BOB, MALLORY).withKey(MALLORY, mallory.publicKey()).sendEvery(100));
    PublicKey alice = game.view().key(ALICE);
    PublicKey bob = game.view().key(BOB);
    Bytes plaintext = insider.plaintext(game.randomText(), 1);

    Bytes asAlice =
        cipher.seal(new Identity(alice, mallory.secret()), bob, plaintext, game.random()::nextLong);
    Function<Authenticator.Context, Bytes> renamed =
        context -> {
          Bytes own = cipher.authenticator().attach(mallory, context, plaintext);
          return Relabelling.swap(
                  own, Sha256.of(mallory.publicKey().bytes()), Sha256.of(alice.bytes()))
              .orElse(own);
        };
    game.inject(BOB, Insider.frame(asAlice));
    game.inject(BOB, Insider.frame(cipher.wrap(bob, renamed, game.random()::nextLong)));
    Interception.settle(game);
  }
}
