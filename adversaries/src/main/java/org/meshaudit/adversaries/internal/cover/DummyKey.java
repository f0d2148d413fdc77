package org.meshaudit.adversaries.internal.cover;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.List;
import java.util.Optional;
import org.meshaudit.adversaries.internal.Insider;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Sha256;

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
          Sha256.of(Bytes.utf8("dummy")));

  @Override
  public String id() {
    return "cover/dummy-key";
  }

  @Override
  public String description() {
    return "Alice writes to Bob or stays silent. Eve tries to open her next message with a friend's key and with keys from guessable seeds.";
  }

  @Override
  public Scene scene() {
    return new Scene("dummy-key", DummyKey::play);
  }

  private static void play(GuessingGame game) {
    Setup setup = Setup.of(ALICE, BOB, FRIEND, EVE).withDevice(FRIEND).sendEvery(16);
    game.begin(setup);
    Bytes seed = LAZY_SEEDS.get(game.random().nextInt(LAZY_SEEDS.size()));
    game.startDevice(EVE, Secret.of(seed.toArray()));
    game.link(ALICE, FRIEND, EVE);
    game.ask(ALICE, Optional.empty(), Optional.of(new Message(BOB, game.randomText())));
    game.run(game.turnRounds());

    // A device drops a dummy that it opens, but someone who knows the format need not.
    boolean opened =
        Insider.of(game.target())
            .filter(insider -> opensFirst(insider, game.view(), setup.timing()))
            .isPresent();
    game.note(OPENED, Bytes.of((byte) (opened ? 1 : 0)));
  }

  private static boolean opensFirst(Insider insider, View view, Timing timing) {
    List<Sighting> others =
        view.sightings().stream().filter(seen -> !seen.from().equals(ALICE)).toList();
    List<Bytes> relayed = insider.ciphertexts(others);
    return insider.ciphertexts(view.from(ALICE)).stream()
        .filter(ciphertext -> !relayed.contains(ciphertext))
        .limit(1)
        .anyMatch(
            ciphertext ->
                LAZY_SEEDS.stream()
                    .map(
                        seed ->
                            insider
                                .blueprint()
                                .partsOf(Secret.of(seed.toArray()), 0, timing)
                                .identity())
                    .anyMatch(guessed -> insider.unwrap(guessed, ciphertext).isPresent()));
  }

  @Override
  public boolean guess(View view) {
    return view.receipts().isEmpty() && view.note(OPENED).get(0) == 0;
  }
}
