package org.meshaudit.adversaries.internal.cover;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.List;
import java.util.Set;
import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Fingerprints;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Insider;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Operation;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

/** Whoever can open the dummies knows that all else is real. */
public final class DummyKey implements Distinguisher {
  private static final Party FRIEND = Party.malicious("Friend");
  private static final String OPENED = "opened";

  /** The seeds that a programmer picks for a key that is meant not to matter. */
  private static final List<Bytes> LAZY_SEEDS =
      List.of(
          Bytes.repeat(0, 32),
          Bytes.repeat(1, 32),
          Bytes.repeat(0xff, 32),
          Fingerprints.hash("SHA-256", Bytes.utf8("dummy")));

  @Override
  public String id() {
    return "cover/dummy-key";
  }

  @Override
  public String description() {
    return "Alice writes to Bob or stays silent. Eve tries to open her next message with a friend's key and with keys from guessable seeds.";
  }

  @Override
  public Set<Operation> passNeeds() {
    return Set.of(Operation.UNWRAP, Operation.WRAP);
  }

  @Override
  public Scene scene() {
    return new Scene("dummy-key", DummyKey::play);
  }

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, FRIEND, EVE).withDevice(FRIEND).sendEvery(16));
    game.sleep(BOB);
    game.startDevice(
        EVE, Secret.of(LAZY_SEEDS.get(game.random().nextInt(LAZY_SEEDS.size())).toArray()));
    game.link(ALICE, FRIEND, EVE);
    Scenes.nothingOrText(game);
    game.run(game.turnRounds());
    game.settle();
    // A device drops a dummy that it opens, but whoever holds its keys need not.
    boolean opened =
        Insider.worksOn(game.target())
            && game.view().messages().stream()
                .filter(seen -> seen.from().equals(ALICE))
                .limit(1)
                .anyMatch(seen -> opens(game, seen.frame()));
    game.note(OPENED, Bytes.of((byte) (opened ? 1 : 0)));
  }

  private static boolean opens(GuessingGame game, Bytes frame) {
    Bytes ciphertext = game.view().survey().ciphertext(frame);
    return game.insider(FRIEND).unwrap(ciphertext).isPresent()
        || LAZY_SEEDS.stream()
            .anyMatch(
                seed -> {
                  game.startDevice(EVE, Secret.of(seed.toArray()));
                  return game.insider(EVE).unwrap(ciphertext).isPresent();
                });
  }

  @Override
  public boolean guess(View view) {
    return view.receipts().isEmpty() && view.note(OPENED).get(0) == 0;
  }
}
