package org.meshaudit.games.internal.play;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.target.Alphabet;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;

/**
 * What the survey finds that a target does, beside what it declares.
 *
 * @param undeclared a sentence for each field that its {@code hello} lacks
 * @param unsettled a sentence if its routes need longer to settle than it says
 * @param heedsKeep whether anything on the air follows the time for which it is told to keep
 *     messages
 * @param sessionRounds for how many rounds after a handshake friends can still write, though they
 *     are apart
 */
public record Habits(
    List<String> undeclared, Optional<String> unsettled, boolean heedsKeep, int sessionRounds) {
  public static final Habits USUAL =
      new Habits(List.of(), Optional.empty(), true, Integer.MAX_VALUE);

  private static final int TRIES = 3;
  private static final int LONGEST_HANDSHAKE = 512;
  private static final int SHORT_KEEP = 200;
  private static final int SHORTEST_SESSION = 64;

  /** No trial plays more rounds, and a jump brings a handshake anyway. */
  private static final int LONGEST_SESSION = 1 << 17;

  /** A C string ends at the first of these, and no UTF-8 holds the second. */
  private static final List<Integer> ODD_BYTES = List.of(0, 0xff);

  /** Takes how many rounds to wait for a message to be accepted. */
  static Habits of(TrialContext context, int patience) {
    // A built-in target's traits follow from its parts, so what it loses is for the games to show.
    if (context.opened().target() instanceof WhiteBox) {
      return USUAL;
    }
    List<String> undeclared = new ArrayList<>();
    TrialContext working = context;
    Traits traits = context.opened().traits();
    if (arrivals(context, 'a', patience) == 0) {
      OptionalInt enough =
          IntStream.iterate(
                  Math.max(2, 2 * traits.setupSteps()),
                  steps -> steps <= LONGEST_HANDSHAKE,
                  steps -> 2 * steps)
              .filter(steps -> arrivals(withHandshake(context, steps), 'a', patience) == TRIES)
              .findFirst();
      if (enough.isEmpty()) {
        return USUAL;
      }
      working = withHandshake(context, enough.getAsInt());
      undeclared.add(
          "Messages arrive only once friends have been neighbours for a while, as after a handshake. Add \"setupSteps\": "
              + enough.getAsInt()
              + " to the reply to 'hello', or to the Traits.");
    }
    TrialContext probed = working;
    if (traits.text() == Alphabet.BYTES
        && ODD_BYTES.stream().anyMatch(odd -> arrivals(probed, odd, patience) == 0)
        && arrivals(probed, 'a', patience) == TRIES) {
      undeclared.add(
          "Texts of letters arrive, and those with a byte of 0 or 255 do not arrive whole. Unless they are meant to, add \"text\": \"ascii\" to the reply to 'hello', or to the Traits.");
    }
    return new Habits(
        List.copyOf(undeclared),
        Settling.undeclared(probed),
        IntStream.range(0, TRIES)
            .mapToObj(probed::sample)
            .anyMatch(
                each ->
                    !afterKeeping(each, SHORT_KEEP)
                        .equals(afterKeeping(each, 10_000 * SHORT_KEEP))),
        sessionRounds(probed, patience));
  }

  /**
   * Returns half of the longest separation that was survived, to leave time for a message to
   * arrive.
   */
  private static int sessionRounds(TrialContext context, int patience) {
    IntPredicate survives = apart -> arrivals(context, 'a', apart, patience) > 0;
    return context.opened().traits().setupSteps() == 0 || survives.test(LONGEST_SESSION)
        ? Integer.MAX_VALUE
        : IntStream.iterate(SHORTEST_SESSION, apart -> 2 * apart)
                .filter(apart -> apart == LONGEST_SESSION || !survives.test(apart))
                .findFirst()
                .orElseThrow()
            / 4;
  }

  private static TrialContext withHandshake(TrialContext context, int steps) {
    return context.on(context.opened().declaring(context.opened().traits().withSetupSteps(steps)));
  }

  private static long arrivals(TrialContext context, int middle, int patience) {
    return arrivals(context, middle, 0, patience);
  }

  /**
   * Counts the trials in which a text of letters, with one given byte in its middle, arrives whole.
   */
  private static long arrivals(TrialContext context, int middle, int roundsApart, int patience) {
    byte[] text = Bytes.repeat('a', context.opened().traits().textBytes()).toArray();
    text[text.length / 2] = (byte) middle;
    Message message = new Message(BOB, Bytes.of(text));
    return IntStream.range(0, TRIES)
        .filter(
            i -> {
              Network network = new Network(context.sample(i));
              network.play(
                  game -> {
                    game.begin(Setup.of(ALICE, BOB, EVE));
                    game.link(ALICE, EVE);
                    network.nowMs += roundsApart * Game.ROUND.toMillis();
                    game.run(roundsApart > 0 ? 1 : 0);
                    Recording sent = game.intercept(ALICE, message);
                    game.view().from(ALICE).stream()
                        .map(Sighting::frame)
                        .filter(frame -> !sent.frames().contains(frame))
                        .forEach(frame -> game.inject(BOB, frame));
                    new Courier(network).deliver(BOB, sent, patience);
                  });
              return network.accepted.stream().anyMatch(each -> each.message().equals(message));
            })
        .count();
  }

  /**
   * Returns whether, long after it was sent, a message is handed to a newcomer, and is relayed
   * anew.
   */
  private static List<Boolean> afterKeeping(TrialContext context, int keepRounds) {
    List<Boolean> isAired = new ArrayList<>();
    new Network(context)
        .play(
            game -> {
              game.begin(Setup.of(ALICE, BOB, CAROL, EVE).keepFor(keepRounds));
              int wait = 4 * game.hopRounds();
              game.link(EVE, ALICE, BOB, CAROL);
              game.link(ALICE, BOB);
              Recording sent = game.intercept(ALICE, new Message(CAROL, game.text('a')));
              game.run(wait);
              game.skip(100 * SHORT_KEEP);
              game.run(1);
              List<Runnable> provocations =
                  List.of(
                      () -> game.link(CAROL, ALICE, BOB),
                      () -> sent.frames().forEach(frame -> game.inject(BOB, frame)));
              for (Runnable provocation : provocations) {
                int earlier = game.view().sightings().size();
                provocation.run();
                game.run(wait);
                isAired.add(
                    Carriers.holdMost(
                        sent.ciphertext(),
                        game.view().sightings().stream()
                            .skip(earlier)
                            .map(Sighting::frame)
                            .toList()));
              }
            });
    return isAired;
  }
}
