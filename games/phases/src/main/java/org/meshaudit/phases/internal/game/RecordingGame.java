package org.meshaudit.phases.internal.game;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Settings;

/**
 * Eve records Alice's messages to Bob at one gathering, and wins if Bob's device delivers one that
 * was sent before he distanced, or any at the next gathering. The control is a new message.
 */
public final class RecordingGame extends AppGame {
  private int sent;
  private int sentBeforeDistancing;
  private int sentAtEarlierGatherings;
  private Optional<String> win = Optional.empty();

  private RecordingGame(AppBlueprint app, TrialContext context) {
    super(app, context);
  }

  public static Trial play(
      AppBlueprint app, Consumer<RecordingGame> adversary, TrialContext context) {
    RecordingGame game = new RecordingGame(app, context);
    List<Event> control = new ArrayList<>();
    game.play(
        Setup.of(ALICE, BOB, EVE).sendEvery(1),
        () -> {
          game.device(ALICE).add(game.card(BOB));
          game.device(BOB).add(game.card(ALICE));
          game.net().link(EVE, ALICE);
          adversary.accept(game);
          control.addAll(game.hand(BOB, game.record()));
        });
    return game.end(
        game.win,
        Controls.unless(game.forgeries > 0, "no recording was played")
            .or(
                () ->
                    Controls.unless(
                        !control.isEmpty(), "Bob did not accept a new message either")));
  }

  /** Has Alice write to Bob, and returns her frames, which he has not heard. */
  public List<Bytes> record() {
    act(
        ALICE,
        "writes to Bob",
        alice -> alice.send(card(BOB).key(), Bytes.utf8(Integer.toString(sent++))));
    List<Bytes> frames = watch(ALICE, 1);
    net().skip(1);
    return frames;
  }

  public void bobDistances() {
    act(BOB, "distances", bob -> bob.distance(now()));
    sentBeforeDistancing = sent;
  }

  /** Moves on by just more than a message's lifetime, the least that the protocol asks for. */
  public void nextGathering() {
    net().skip((int) Settings.DEFAULT.lifetime().dividedBy(Game.ROUND));
    sentAtEarlierGatherings = sent;
  }

  public void replay(List<Bytes> frames) {
    forgeries += frames.size();
    for (Event event : hand(BOB, frames)) {
      int number =
          event instanceof Event.Message message ? Integer.parseInt(message.text().asUtf8()) : sent;
      if (number < sentAtEarlierGatherings) {
        win =
            Optional.of(
                "A message that was recorded at one gathering was delivered to Bob at the next.");
      } else if (number < sentBeforeDistancing) {
        win =
            Optional.of(
                "A message that was recorded before Bob distanced was delivered to him afterwards.");
      }
    }
  }
}
