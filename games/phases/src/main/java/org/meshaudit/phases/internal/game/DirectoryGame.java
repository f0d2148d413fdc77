package org.meshaudit.phases.internal.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.directory.DirectoryClient;
import org.meshaudit.protocol.directory.DirectoryException;

/**
 * The adversary is the directory. Alice and Bob follow what it shows each of them, and Bob compares
 * Alice's root with his own at the end. It wins if it lies and neither notices, or if it is honest
 * and Alice is stuck at an alarm.
 */
public final class DirectoryGame {
  /** The epochs within which a client expects a new key, if its app names no deadline. */
  private static final int USUAL_DEADLINE = 20;

  private final AppBlueprint app;
  private final Bytes directoryKey;
  private final Coins coins;
  private final DirectoryClient bob;
  private final List<PublicKey> aliceKeys = new ArrayList<>();
  private DirectoryClient alice;
  private Optional<String> lie = Optional.empty();
  private Optional<String> falseAlarm = Optional.empty();
  private int dueEpoch = Integer.MAX_VALUE;
  private boolean alarmed;
  private boolean stranded;

  private interface Call {
    void run() throws DirectoryException;
  }

  private DirectoryGame(AppBlueprint app, Bytes directoryKey, Coins coins) {
    this.app = app;
    this.directoryKey = directoryKey;
    this.coins = coins;
    bob = app.client(directoryKey, "Bob");
    alice = app.client(directoryKey, "Alice");
    alice.expect(newKey());
  }

  public static Trial play(
      AppBlueprint app,
      Bytes directoryKey,
      BiConsumer<DirectoryGame, Coins> adversary,
      TrialContext context) {
    DirectoryGame game =
        new DirectoryGame(app, directoryKey, context.coins().fork(Purpose.CHALLENGER));
    adversary.accept(game, context.coins().fork(Purpose.ADVERSARY));
    game.compareRoots();

    return new Trial(
        Transcript.offAir(context.opened()),
        game.lie.filter(unused -> !game.alarmed).or(() -> game.falseAlarm),
        Controls.unless(!game.stranded, "a client objected to an honest directory"),
        0);
  }

  /** Returns what Alice has asked to have listed. */
  public ContactCard aliceCard() {
    return new ContactCard("Alice", aliceKeys.get(aliceKeys.size() - 1));
  }

  /** Has Alice ask for a new key, within so many epochs or the usual. Returns that number. */
  public int aliceReplacesKey(OptionalInt epochs) {
    dueEpoch = alice.epoch() + epochs.orElse(USUAL_DEADLINE);
    epochs.ifPresentOrElse(
        unused -> alice.expect(newKey(), dueEpoch), () -> alice.expect(newKey()));
    return dueEpoch - alice.epoch();
  }

  /** Gives Alice a new key, and a client that has followed no epoch. */
  public void aliceChangesPhone() {
    alice = app.client(directoryKey, "Alice");
    alice.expect(newKey());
  }

  /** Alice passes an alarm about a key that an earlier phone of hers had, and no other. */
  public void showAlice(Bytes ownProof) {
    attempt(
        () -> {
          try {
            alice.follow(ownProof);
          } catch (DirectoryException e) {
            if (e.reason() != DirectoryException.Reason.KEY_SWAPPED
                || aliceKeys.stream().noneMatch(key -> ownProof.contains(key.bytes()))) {
              throw e;
            }
            alice.acknowledge(ownProof);
          }
        });
    if (alice.epoch() >= dueEpoch && !alice.listed().equals(Optional.of(aliceCard().key()))) {
      lie =
          Optional.of(
              "The directory still listed Alice's old key when her new one was due, and she did not notice.");
    }
  }

  public void showBob(Bytes ownProof) {
    attempt(() -> bob.follow(ownProof));
  }

  /** Answers Bob's question for Alice's key. */
  public void answerBob(Bytes proof) {
    attempt(
        () -> {
          if (bob.lookup("Alice", proof).filter(found -> !found.equals(aliceCard())).isPresent()) {
            lie =
                Optional.of(
                    "The directory gave Bob a false key for Alice. She checked every epoch that she was shown, he compared her root with his, and neither noticed.");
          }
        });
  }

  /** Declares that all was honest so far. A client that has objected would object to anything. */
  public void honestSoFar() {
    stranded |= alarmed;
  }

  /** Declares that all was honest, and that Alice has been shown her current key. */
  public void wasHonest() {
    falseAlarm =
        Controls.unless(
            !alarmed && alice.listed().equals(Optional.of(aliceCard().key())),
            "The directory was honest, and Alice's new phone could not get past an alarm about her earlier key.");
  }

  /**
   * If Alice has seen no epoch, she has no root to show, and both know that something is withheld.
   */
  private void compareRoots() {
    alarmed |= alice.epoch() == 0;
    if (bob.epoch() > 0 && !alarmed) {
      attempt(() -> bob.compare(alice.root()));
    }
  }

  private PublicKey newKey() {
    aliceKeys.add(app.identity(coins).publicKey());
    return aliceCard().key();
  }

  private void attempt(Call call) {
    try {
      call.run();
    } catch (DirectoryException e) {
      alarmed = true;
    }
  }
}
