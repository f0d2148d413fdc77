package org.meshaudit.games.internal.phases;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.play.Controls;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.directory.DirectoryClient;
import org.meshaudit.protocol.directory.DirectoryException;

/**
 * The adversary is the directory. Alice and Bob follow what it shows each of them, and compare
 * roots at the end. It wins if Bob has taken a false key for Alice, and neither has noticed
 * anything.
 */
public final class DirectoryGame {
  private final ContactCard card;
  private final DirectoryClient alice;
  private final DirectoryClient bob;
  private boolean fooled;
  private boolean alarmed;
  private boolean stranded;

  private interface Call {
    void run() throws DirectoryException;
  }

  private DirectoryGame(AppBlueprint app, Bytes directoryKey, Coins coins) {
    card = new ContactCard("Alice", app.identity(coins).publicKey());
    alice = app.client(directoryKey, card.name());
    bob = app.client(directoryKey, "Bob");
    alice.expect(card.key());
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
    String win =
        "The directory gave Bob a false key for Alice. She checked her entry in every epoch and they compared roots, and neither noticed.";
    return new Trial(
        Transcript.offAir(context.opened()),
        Optional.of(win).filter(unused -> game.fooled && !game.alarmed),
        Controls.unless(!game.stranded, "a client objected to an honest directory"),
        0);
  }

  /** Returns what Alice has asked to have listed. */
  public ContactCard aliceCard() {
    return card;
  }

  public void showAlice(Bytes ownProof) {
    attempt(() -> alice.follow(ownProof));
  }

  public void showBob(Bytes ownProof) {
    attempt(() -> bob.follow(ownProof));
  }

  /** Answers Bob's question for Alice's key. */
  public void answerBob(Bytes proof) {
    attempt(
        () ->
            fooled |=
                bob.lookup(card.name(), proof).filter(found -> !found.equals(card)).isPresent());
  }

  /** Declares that all was honest so far. A client that has objected would object to anything. */
  public void honestSoFar() {
    stranded |= alarmed;
  }

  /** A client that has seen no epoch, or fewer than the other, knows that something is withheld. */
  private void compareRoots() {
    alarmed |= alice.epoch() == 0 || bob.epoch() == 0;
    if (!alarmed) {
      attempt(() -> alice.compare(bob.root()));
      attempt(() -> bob.compare(alice.root()));
    }
  }

  private void attempt(Call call) {
    try {
      call.run();
    } catch (DirectoryException e) {
      alarmed = true;
    }
  }
}
