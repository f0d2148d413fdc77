package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/**
 * Alice writes to Bob if b = 0, and to Carol if b = 1. Eve gives both the same frames: damaged
 * copies, the message itself, the message again, and the message long after it has expired.
 */
public final class Tampering {
  public static final Scene SCENE = new Scene("tampering", Tampering::play);
  static final String DAMAGED = "damaged";
  static final String INTACT = "intact";
  private static final String FIRST = "first message";
  private static final int REGIONS = 4;

  private Tampering() {}

  private static void play(GuessingGame game) {
    int hop = game.hopRounds();
    int period = 2 * hop;
    // A whole number of turns and digests, so that a sound Bob and Carol send the same in a phase.
    int wait = period * ((game.view().survey().acceptRounds() + hop) / period + 1);
    game.begin(Setup.of(ALICE, BOB, CAROL, EVE).sendEvery(period).keepFor(20 * wait));
    game.expectDelivery();
    game.link(EVE, ALICE, BOB, CAROL);
    // The second is never damaged, so it arrives even where a damaged copy blocks the first.
    for (String phase : List.of(FIRST, "second message")) {
      game.phase(phase);
      Scenes.toBobOrCarol(game);
      game.run(Scenes.turn(game));
    }
    game.run(game.traits().exchangeSteps());
    game.sleep(ALICE);
    List<Bytes> intact = Scenes.frames(game.view().from(ALICE));
    Stream<Bytes> others = intact.stream().filter(frame -> !game.view().survey().isMessage(frame));
    Stream<Bytes> damaged =
        game.view().messages(ALICE, FIRST).stream().flatMap(frame -> damage(frame, game.random()));
    hand(game, DAMAGED, Stream.concat(others, damaged).toList(), wait);
    hand(game, INTACT, intact, wait);
    hand(game, "repeated", intact, wait - hop);
    game.skip(200 * wait);
    hand(game, "expired", intact, wait - hop);
    game.wake(ALICE);
  }

  /**
   * Returns whether Carol says more than Bob in a phase. Passing on what they were given does not
   * count, since a receiver may acknowledge in place of that.
   */
  static boolean carolReacts(View view, String phase) {
    List<Bytes> given =
        view.messages().stream()
            .filter(seen -> seen.from().equals(ALICE))
            .map(seen -> view.survey().ciphertext(seen.frame()))
            .toList();
    Function<Party, List<Bytes>> said =
        party ->
            view.from(party, phase).stream()
                .map(Sighting::frame)
                .filter(frame -> given.stream().noneMatch(frame::contains))
                .toList();
    return Comparator.<List<Bytes>>comparingInt(List::size)
            .thenComparingInt(frames -> frames.stream().mapToInt(Bytes::length).sum())
            .compare(said.apply(CAROL), said.apply(BOB))
        > 0;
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
