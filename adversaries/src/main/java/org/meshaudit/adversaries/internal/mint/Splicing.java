package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.BOB;

import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.protocol.Bytes;

/** Parts that are each authentic, but are not tied to each other. */
public final class Splicing implements Attack {
  @Override
  public String id() {
    return "mint/splicing";
  }

  @Override
  public String description() {
    return "Eve records two messages from Alice to Bob, and gives him the start of one joined to the end of the other.";
  }

  @Override
  public void play(SendingGame game) {
    Interception interception = Interception.of(game, 2);
    List<Bytes> frames = interception.frames();
    interception.tamper(
        BOB,
        head -> {
          Bytes tail = frames.get((frames.indexOf(head) + 1) % frames.size());
          int length = Math.min(head.length(), tail.length());
          return Stream.generate(() -> game.random().nextInt(length))
              .limit(2)
              .map(cut -> Bytes.concat(head.slice(0, cut), tail.slice(cut)))
              .filter(spliced -> !frames.contains(spliced));
        });
  }
}
