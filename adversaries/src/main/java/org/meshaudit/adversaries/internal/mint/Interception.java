package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;

/** The opening of most forgeries: Eve records what Alice sends to Bob, who hears only Eve. */
record Interception(SendingGame game, List<Recording> messages) {
  static final int KEEP = 1000;

  static Interception of(SendingGame game, int count) {
    game.begin(Setup.of(ALICE, BOB, EVE).sendEvery(12).digestEvery(12).keepFor(KEEP));
    game.link(EVE, ALICE);
    game.sleep(BOB);
    List<Recording> messages =
        Stream.generate(() -> game.intercept(ALICE, new Message(BOB, game.randomText())))
            .limit(count)
            .toList();
    game.sleep(ALICE);
    // Bob may need Alice's announcements to accept anything from her.
    Scenes.frames(game.view().from(ALICE)).stream()
        .filter(frame -> !game.view().survey().isMessage(frame))
        .forEach(frame -> game.inject(BOB, frame));
    return new Interception(game, messages);
  }

  List<Bytes> frames() {
    return messages.stream().flatMap(message -> message.frames().stream()).toList();
  }

  /** Hands over all that was recorded, unchanged. */
  void replay(Party to) {
    frames().forEach(frame -> game.inject(to, frame));
    game.settle();
  }

  /**
   * Hands over what {@code forge} makes of each frame, with the rest of its message. A device may
   * look at only the first of several that it takes for one message, so the order is random, and
   * copies that still hold the whole ciphertext come last.
   */
  void tamper(Party to, Function<Bytes, Stream<Bytes>> forge) {
    List<List<Bytes>> forgeries = new ArrayList<>();
    for (Recording message : messages) {
      for (Bytes frame : message.frames()) {
        forge
            .apply(frame)
            .forEach(
                forged ->
                    forgeries.add(
                        game.random().nextInt(forgeries.size() + 1),
                        message.frames().stream()
                            .map(each -> each.equals(frame) ? forged : each)
                            .toList()));
      }
    }
    forgeries.sort(
        Comparator.comparing(
            frames ->
                messages.stream()
                    .anyMatch(message -> frames.get(0).contains(message.ciphertext()))));
    forgeries.forEach(frames -> frames.forEach(frame -> game.inject(to, frame)));
    game.settle();
  }
}
