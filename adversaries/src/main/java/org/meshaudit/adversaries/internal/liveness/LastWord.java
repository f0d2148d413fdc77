package org.meshaudit.adversaries.internal.liveness;

import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/**
 * Against relays that announce a message and send it on request. A phone's own intervals are long
 * enough for one neighbour to pass for a crowd.
 */
public final class LastWord implements Attack {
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
    SoleRelay scene = new SoleRelay(game);
    game.run(game.hopRounds());
    Bytes old =
        chatter(game, game.view().sightings()).stream()
            .min(Comparator.comparingInt(Bytes::length))
            .orElse(game.randomBytes(1));

    scene.aliceWrites();
    int bitsFromEnd = game.random().nextInt(Byte.SIZE << game.random().nextInt(4));
    boolean left = false;
    Optional<Bytes> lie = Optional.empty();
    List<Bytes> fresh = List.of();
    while (scene.isUnderway()) {
      game.inject(BOB, !fresh.isEmpty() || game.random().nextBoolean() ? lie.orElse(old) : old);
      List<Sighting> heard = scene.round();
      fresh = chatter(game, heard);
      if (left && lie.isEmpty()) {
        lie = fresh.stream().findFirst().map(frame -> damaged(frame, bitsFromEnd));
      }
      left |= heard.stream().anyMatch(scene::isMessageFromAlice);
    }
  }

  /** Returns Carol's frames that carry no message. */
  private static List<Bytes> chatter(Game game, List<Sighting> heard) {
    return heard.stream()
        .filter(each -> each.from().equals(CAROL) && each.frame().length() > 0)
        .map(Sighting::frame)
        .filter(frame -> !game.view().survey().isMessage(frame))
        .toList();
  }

  private static Bytes damaged(Bytes frame, int bitsFromEnd) {
    return frame.flipBit(Math.floorMod(-1 - bitsFromEnd, Byte.SIZE * frame.length()));
  }
}
