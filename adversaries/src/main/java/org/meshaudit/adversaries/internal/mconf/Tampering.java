package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/**
 * Alice writes to Bob if b = 0, and to Carol if b = 1. Eve gives both the same frames: damaged
 * copies, the message itself, the message again, and the message long after it has expired.
 */
public final class Tampering {
  public static final Scene SCENE = new Scene("tampering", Tampering::play);

  static final String DAMAGED = "damaged";
  static final String INTACT = "intact";

  private static final int REGIONS = 4;

  private Tampering() {}

  private static void play(GuessingGame game) {
    int hop = game.hopRounds();
    // A whole number of turns and digests, so that a sound Bob and Carol send the same in each
    // phase.
    int period = 2 * hop;
    game.begin(Setup.of(ALICE, BOB, CAROL, EVE).sendEvery(period).keepFor(20 * period));
    game.expectDelivery();
    game.link(EVE, ALICE, BOB, CAROL);
    Bytes text = game.randomText();
    // The second is never damaged, so it arrives even where a damaged copy blocks the first.
    game.ask(ALICE, new Message(BOB, text), new Message(CAROL, text));
    game.ask(ALICE, new Message(BOB, text), new Message(CAROL, text));
    game.phase("record");
    game.run(game.turnRounds());
    List<Bytes> first = Traffic.longFrames(game.view(), ALICE);
    hand(
        game,
        DAMAGED,
        first.stream().flatMap(frame -> damage(frame, game.random())).toList(),
        game.turnRounds() - 1);
    List<Bytes> intact = game.view().from(ALICE).stream().map(Sighting::frame).toList();
    hand(game, INTACT, intact, period);
    hand(game, "repeated", intact, hop);
    game.skip(200 * period);
    hand(game, "expired", intact, hop);
  }

  /** Flips a bit in each part of the frame and in its last byte, cuts it, and extends it. */
  private static Stream<Bytes> damage(Bytes frame, RandomGenerator random) {
    int bits = 8 * frame.length();
    if (bits == 0) {
      return Stream.empty();
    }
    Stream<Bytes> flipped =
        IntStream.range(0, REGIONS)
            .mapToObj(
                region -> frame.flipBit(region * bits / REGIONS + random.nextInt(bits / REGIONS)));
    return Stream.concat(
        flipped,
        Stream.of(
            frame.flipBit(bits - 8),
            frame.slice(0, frame.length() - 1),
            Bytes.concat(frame, Bytes.of((byte) 1))));
  }

  private static void hand(GuessingGame game, String phase, List<Bytes> frames, int rounds) {
    game.phase(phase);
    for (Bytes frame : frames) {
      game.inject(BOB, frame);
      game.inject(CAROL, frame);
    }
    game.run(rounds);
  }
}
