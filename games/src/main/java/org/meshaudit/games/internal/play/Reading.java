package org.meshaudit.games.internal.play;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/**
 * Measures how fast a device reads. One with a small pool of buffers drops the rest of a flood
 * unread, and a forgery that was never read has not been refused.
 */
final class Reading {
  /** A flood is never given faster than this, so that no step takes long. */
  static final int FASTEST = 512;

  static final Warning UNREAD =
      Warning.of(
          "At no pace did a device accept every genuine message among changed ones. Forgeries that come in bulk may have gone unread.");

  /** The same at every pace, so that a limit on the count of bad frames is not taken for a rate. */
  private static final int MESSAGES = 4 * FASTEST;

  private static final int CHANGED_BYTES = 4;

  private Reading() {}

  /** Returns the most frames a round among which every genuine message is accepted in time. */
  static OptionalInt pace(TrialContext context) {
    return IntStream.iterate(FASTEST, pace -> pace > 0, pace -> pace / 2)
        .filter(pace -> keepsUp(context, pace))
        .findFirst();
  }

  /** Bob gets changed copies of Alice's message, with Carol's messages among them. */
  private static boolean keepsUp(TrialContext context, int pace) {
    Network network = new Network(context);
    long genuine = IntStream.range(0, MESSAGES).filter(Reading::isGenuine).count();
    network.play(
        game -> {
          game.begin(Setup.of(ALICE, BOB, CAROL, EVE));
          game.link(EVE, ALICE, CAROL);
          Recording model = game.intercept(ALICE, new Message(BOB, game.randomText()));
          Iterator<Recording> carols =
              Stream.generate(() -> game.intercept(CAROL, new Message(BOB, game.randomText())))
                  .limit(genuine)
                  .toList()
                  .iterator();
          game.sleep(ALICE, CAROL);
          game.view().sightings().stream()
              .map(Sighting::frame)
              .filter(frame -> !game.view().survey().isMessage(frame))
              .forEach(frame -> game.inject(BOB, frame));
          game.settle();
          Function<Bytes, List<Bytes>> framed = Carriers.rewriting(model);
          int changed = Math.min(CHANGED_BYTES, model.ciphertext().length());
          Bytes kept = model.ciphertext().slice(0, model.ciphertext().length() - changed);
          int handed = 0;
          for (int i = 0; i < MESSAGES; i++) {
            for (Bytes frame :
                isGenuine(i)
                    ? carols.next().frames()
                    : framed.apply(Bytes.concat(kept, game.randomBytes(changed)))) {
              game.inject(BOB, frame);
              game.run(++handed % pace == 0 ? 1 : 0);
            }
          }
          game.run(Surveyor.patience(context.opened().survey()));
        });
    return network.accepted.stream().filter(each -> each.sender().equals(CAROL)).count() >= genuine;
  }

  /** Once buffers have had time to fill, it comes last in a round and first in the next. */
  private static boolean isGenuine(int index) {
    return index + 1 >= MESSAGES / 2 && (index + 1) % (FASTEST / 2) <= 1;
  }
}
