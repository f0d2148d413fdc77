package org.meshaudit.games.internal.phases;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Settings;

/**
 * The adversary records Alice's messages to Bob at one gathering, and wins if Bob's device delivers
 * one that was sent before he distanced, or any at the next gathering. Their clocks agree.
 */
public final class RecordingGame {
  private final Handset alice;
  private final Handset bob;
  private int sent;
  private int sentBeforeDistancing;
  private int sentAtEarlierGatherings;
  private Optional<String> win = Optional.empty();
  private boolean stranded;

  private RecordingGame(AppBlueprint phases, Coins coins) {
    alice = new Handset(phases, coins.fork("Alice"));
    bob = new Handset(phases, coins.fork("Bob"));
    alice.device().add(bob.card("Bob"));
    bob.device().add(alice.card("Alice"));
  }

  public static Wins.Trial against(
      AppBlueprint phases, BiConsumer<RecordingGame, Coins> adversary) {
    return coins -> {
      RecordingGame game = new RecordingGame(phases, coins.fork("challenger"));
      adversary.accept(game, coins.fork("adversary"));
      return new Wins.Result(game.win, game.stranded);
    };
  }

  /** Has Alice write to Bob, and returns her frames, which he has not heard. */
  public List<Bytes> record() {
    alice.device().send(bob.key(), Bytes.utf8(Integer.toString(sent++)));
    List<Bytes> frames = alice.flush().stream().flatMap(List::stream).toList();
    pass(Duration.ofMillis(1));
    return frames;
  }

  public void bobDistances() {
    bob.device().distance(bob.now());
    sentBeforeDistancing = sent;
  }

  /** Moves on by just more than a message's lifetime, the least that the protocol asks for. */
  public void nextGathering() {
    pass(Settings.DEFAULT.lifetime());
    sentAtEarlierGatherings = sent;
  }

  /** Plays frames to Bob, and returns whether he showed a message. */
  public boolean replay(List<Bytes> frames) {
    bob.hear(frames);
    List<Event> events = bob.takeEvents();
    for (Event event : events) {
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
    return !events.isEmpty();
  }

  /** Delivers a new message. If that fails, Bob would have refused a recording for no merit. */
  public List<Bytes> deliver() {
    List<Bytes> frames = record();
    stranded |= !replay(frames);
    return frames;
  }

  private void pass(Duration time) {
    alice.sleepUntil(alice.now().plus(time));
    bob.sleepUntil(alice.now());
  }
}
