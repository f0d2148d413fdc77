package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/**
 * Eve records Alice's messages: one to Bob, one to Carol, and then several to Bob if b = 0, or to
 * Carol if b = 1. Each has a phase of its own.
 */
public final class Receivers {
  public static final Scene SCENE = new Scene("receivers", Receivers::play);
  static final List<String> CHALLENGES =
      IntStream.rangeClosed(1, 9).mapToObj(i -> "challenge " + i).toList();

  /** A byte's value, and its offset from the start or, if negative, from the end. */
  record Placed(int offset, int value) {}

  private Receivers() {}

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, CAROL, EVE).sendEvery(4).digestEvery(16));
    game.sleep(BOB, CAROL);
    game.link(EVE, ALICE);
    for (Party known : List.of(BOB, CAROL)) {
      Message message = new Message(known, game.randomText());
      game.phase("to " + known);
      game.ask(ALICE, message, message);
      game.run(Scenes.turn(game));
    }
    for (String phase : CHALLENGES) {
      game.phase(phase);
      Scenes.toBobOrCarol(game);
      game.run(Scenes.turn(game));
    }
    game.run(1);
  }

  /** Returns the bytes that most challenges share with the message to one party alone. */
  static Set<Placed> marksOf(Party party, View view) {
    Set<Placed> marks = bytes(view, "to " + party);
    marks.removeAll(bytes(view, "to " + (party.equals(BOB) ? CAROL : BOB)));
    List<Set<Placed>> challenges = CHALLENGES.stream().map(phase -> bytes(view, phase)).toList();
    marks.removeIf(
        mark ->
            3 * challenges.stream().filter(bytes -> bytes.contains(mark)).count()
                < 2L * challenges.size());
    return marks;
  }

  private static Set<Placed> bytes(View view, String phase) {
    Set<Placed> bytes = new HashSet<>();
    for (Bytes frame : view.messages(ALICE, phase)) {
      for (int at = 0; at < frame.length(); at++) {
        bytes.add(new Placed(at, frame.get(at)));
        bytes.add(new Placed(at - frame.length(), frame.get(at)));
      }
    }
    return bytes;
  }
}
