package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Insider;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;

/** Anyone can encrypt to Bob, so only the check of the signature keeps Mallory from being Alice. */
public final class Impersonation implements Attack {
  private static final Party TRUDY = Party.malicious("Trudy");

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
    return Insider.worksOn(target);
  }

  @Override
  public void play(SendingGame game) {
    game.begin(
        Setup.of(ALICE, BOB, MALLORY, TRUDY)
            .withDevice(MALLORY)
            .withDevice(TRUDY)
            .sendEvery(12)
            .digestEvery(12));
    game.sleep(ALICE, BOB, MALLORY, TRUDY);
    Insider mallory = game.insider(MALLORY);
    Message message = new Message(BOB, game.randomText());
    // The signed bytes may name Mallory in several places, of which one must stay.
    UnaryOperator<Bytes> rename =
        signed -> {
          List<Bytes> copies = Relabelling.renamed(signed, game.view()).limit(3).toList();
          return copies.isEmpty() ? signed : copies.get(game.random().nextInt(copies.size()));
        };
    List<Bytes> frames =
        game.random().nextBoolean()
            ? mallory.seal(ALICE, message, signed -> signed)
            : mallory.seal(MALLORY, message, rename);
    (frames.isEmpty() ? withoutTheFormat(game) : frames).forEach(frame -> game.inject(BOB, frame));
  }

  /**
   * Mallory writes to her accomplice, who shows her what she signed. She renames it, and wraps it.
   */
  private static List<Bytes> withoutTheFormat(SendingGame game) {
    Recording own = game.intercept(MALLORY, new Message(TRUDY, game.randomText()));
    game.sleep(MALLORY);
    return game.insider(TRUDY).unwrap(own.ciphertext()).stream()
        .flatMap(
            signed -> Stream.concat(Relabelling.renamed(signed, game.view()), Stream.of(signed)))
        .flatMap(
            inner ->
                Stream.concat(
                    Stream.of(inner), Relabelling.swapped(inner, game.view(), TRUDY, BOB)))
        .flatMap(inner -> game.insider(MALLORY).wrap(BOB, inner).stream())
        .toList();
  }
}
