package org.meshaudit.adversaries.internal.liveness;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/**
 * Against relays that announce a message and send it on request. Most trials are short. Some run at
 * a phone's own intervals, which are long enough for one neighbour to pass for a crowd.
 */
public final class LastWord implements Attack {
  private static final int KEEP = 20_000;

  /** Two links, with the patience that this game has for each. */
  private static final int HOPS_ALLOWED = 2 * 16;

  @Override
  public String id() {
    return "censorship/last-word";
  }

  @Override
  public String description() {
    return "Carol relays from Alice to Bob. Eve repeats one of Carol's old frames to Bob, to pass for a crowd, and follows each new one with a damaged copy of Carol's announcement of the message. The adversary wins if it does not arrive.";
  }

  @Override
  public void play(SendingGame game) {
    Setup setup = Setup.of(ALICE, BOB, CAROL, EVE).keepFor(KEEP);
    game.begin(game.random().nextInt(16) == 0 ? setup.sendEvery(300).digestEvery(100) : setup);
    game.link(CAROL, ALICE, BOB, EVE);
    game.link(EVE, ALICE);
    game.run(game.hopRounds());
    Bytes old =
        chatter(game, 0).stream()
            .min(Comparator.comparingInt(Bytes::length))
            .orElse(game.randomBytes(1));

    game.ask(ALICE, new Message(BOB, game.randomText()));
    int end = game.view().rounds() + game.turnRounds() + HOPS_ALLOWED * game.hopRounds();
    int bitsFromEnd = game.random().nextInt(Byte.SIZE << game.random().nextInt(4));
    boolean left = false;
    Optional<Bytes> lie = Optional.empty();
    List<Bytes> fresh = List.of();
    while (game.accepted() == 0 && game.view().rounds() < Math.min(end, KEEP)) {
      game.inject(BOB, !fresh.isEmpty() || game.random().nextBoolean() ? lie.orElse(old) : old);
      int seen = game.view().sightings().size();
      game.run(1);
      fresh = chatter(game, seen);
      if (left && lie.isEmpty()) {
        lie = fresh.stream().findFirst().map(frame -> damaged(frame, bitsFromEnd));
      }
      left |= since(game, seen).stream().anyMatch(each -> isFromAlice(game, each));
    }
  }

  /** Returns Carol's frames that carry no message. */
  private static List<Bytes> chatter(Game game, int seen) {
    return since(game, seen).stream()
        .filter(each -> each.from().equals(CAROL) && each.frame().length() > 0)
        .map(Sighting::frame)
        .filter(frame -> !game.view().survey().isMessage(frame))
        .toList();
  }

  private static boolean isFromAlice(Game game, Sighting seen) {
    return seen.from().equals(ALICE) && game.view().survey().isMessage(seen.frame());
  }

  private static List<Sighting> since(Game game, int seen) {
    List<Sighting> all = game.view().sightings();
    return all.subList(seen, all.size());
  }

  private static Bytes damaged(Bytes frame, int bitsFromEnd) {
    return frame.flipBit(Math.floorMod(-1 - bitsFromEnd, Byte.SIZE * frame.length()));
  }
}
