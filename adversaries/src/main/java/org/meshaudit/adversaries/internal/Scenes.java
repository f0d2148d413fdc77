package org.meshaudit.adversaries.internal;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/** What the scenes of several strategies share. */
public final class Scenes {
  /**
   * With this many challenges in a trial, a learner sees a bias of epsilon in 20 / epsilon pairs.
   */
  public static final int BURST = 17;

  private Scenes() {}

  /** Returns the most rounds from one turn of a device to its next. */
  public static int turn(Game game) {
    return game.turnRounds() - 1;
  }

  /** Lets Alice go on, alone with Eve, with a burst of the scene's challenge. */
  public static Scene withBurst(Scene scene, Consumer<GuessingGame> challenge) {
    return new Scene(
        scene.name() + " and a burst",
        scene
            .script()
            .andThen(
                game -> {
                  List<Party> parties = game.view().parties();
                  game.isolate(parties.toArray(Party[]::new));
                  parties.stream()
                      .filter(party -> party.isHonest() && !party.equals(ALICE))
                      .forEach(game::sleep);
                  game.link(EVE, ALICE);
                  game.phase("burst");
                  IntStream.range(1, BURST).forEach(i -> challenge.accept(game));
                  game.run((BURST - 1) * turn(game) + 1);
                }));
  }

  /** Alice writes one text to Bob if b = 0, and to Carol if b = 1. */
  public static void toBobOrCarol(GuessingGame game) {
    Bytes text = game.randomText();
    game.ask(ALICE, new Message(BOB, text), new Message(CAROL, text));
  }

  /** Alice writes to Bob: zeros if b = 0, and a random text if b = 1. */
  public static void zerosOrText(GuessingGame game) {
    game.ask(ALICE, new Message(BOB, game.text(0)), new Message(BOB, game.randomText()));
  }

  /** Alice sends nothing if b = 0, and writes to Bob if b = 1. */
  public static void nothingOrText(GuessingGame game) {
    game.ask(ALICE, Optional.empty(), Optional.of(new Message(BOB, game.randomText())));
  }

  public static List<Bytes> frames(List<Sighting> seen) {
    return seen.stream().map(Sighting::frame).distinct().toList();
  }
}
