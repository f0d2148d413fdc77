package org.meshaudit.hybrids.internal.coupled;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

/** Passes an adversary's moves on to the game, except those that are cut. */
final class CutGame implements GuessingGame {
  private final GuessingGame game;
  private final Cuts cuts;
  private final Story story;
  private final Map<String, Integer> counts = new HashMap<>();

  CutGame(GuessingGame game, Cuts cuts, Story story) {
    this.game = game;
    this.cuts = cuts;
    this.story = story;
  }

  @Override
  public void begin(Setup setup) {
    game.begin(cuts.apply(setup));
  }

  @Override
  public void ask(Party sender, Optional<Message> zero, Optional<Message> one) {
    List<Party> receivers = Stream.concat(zero.stream(), one.stream()).map(Message::to).toList();
    if (receivers.stream().anyMatch(receiver -> cuts.cast(receiver).isEmpty())) {
      next("ask");
      return;
    }
    Optional<Message> first = zero.map(this::cast);
    Optional<Message> second = one.map(this::cast);
    String words = " writes " + side(first) + " if b = 0 and " + side(second) + " if b = 1";
    move("ask", sender, who -> who + words, who -> game.ask(who, first, second));
  }

  @Override
  public void link(Party party, Party... others) {
    for (Party other : others) {
      onEdge("link", party, other, (one, two) -> game.link(one, two));
    }
  }

  @Override
  public void unlink(Party one, Party other) {
    onEdge("unlink", one, other, game::unlink);
  }

  @Override
  public void isolate(Party... parties) {
    for (Party party : parties) {
      move("isolate", party, who -> "isolate " + who, game::isolate);
    }
  }

  @Override
  public void inject(Party to, Bytes frame) {
    move(
        "inject to " + to,
        to,
        who -> "hand " + who + " " + origin(frame),
        who -> game.inject(who, frame));
  }

  @Override
  public void startDevice(Party malicious, Secret seed) {
    move("start", malicious, who -> who + " starts a device", who -> game.startDevice(who, seed));
  }

  @Override
  public void startDevice(Party malicious) {
    move("start", malicious, who -> who + " starts a device", game::startDevice);
  }

  @Override
  public void stopDevice(Party malicious) {
    move("stop", malicious, who -> who + " stops its device", game::stopDevice);
  }

  @Override
  public void sendFrom(Party malicious, Message message) {
    if (cuts.cast(message.to()).isEmpty()) {
      next("send");
      return;
    }
    Message cast = cast(message);
    move(
        "send", malicious, who -> who + " writes to " + cast.to(), who -> game.sendFrom(who, cast));
  }

  /** The clock still passes a round that is cut, so later turns stay where they were. */
  @Override
  public void run(int rounds) {
    for (int i = 0; i < rounds; i++) {
      if (keeps(next("round"))) {
        story.played();
        game.run(1);
      } else {
        story.waited(1);
        game.skip(1);
      }
    }
  }

  @Override
  public void skip(int rounds) {
    if (keeps(next("skip"))) {
      story.waited(rounds);
      game.skip(rounds);
    }
  }

  @Override
  public Target target() {
    return game.target();
  }

  @Override
  public Traits traits() {
    return game.traits();
  }

  @Override
  public RandomGenerator random() {
    return game.random();
  }

  @Override
  public View view() {
    return game.view();
  }

  @Override
  public Bytes text(int fill) {
    return game.text(fill);
  }

  @Override
  public Bytes randomText() {
    return game.randomText();
  }

  @Override
  public int turnRounds() {
    return game.turnRounds();
  }

  @Override
  public int hopRounds() {
    return game.hopRounds();
  }

  @Override
  public void phase(String name) {
    game.phase(name);
  }

  @Override
  public void note(String name, Bytes value) {
    game.note(name, value);
  }

  @Override
  public void expectDelivery() {
    game.expectDelivery();
  }

  private void move(
      String kind, Party party, Function<Party, String> words, Consumer<Party> action) {
    Cuts.Move move = next(kind);
    Optional<Party> who = cuts.cast(party);
    if (who.isPresent() && keeps(move)) {
      story.did(words.apply(who.get()));
      action.accept(who.get());
    }
  }

  private void onEdge(String kind, Party one, Party other, BiConsumer<Party, Party> action) {
    Optional<Party> end = cuts.cast(other).filter(who -> !cuts.cast(one).equals(Optional.of(who)));
    if (end.isEmpty()) {
      next(kind);
    } else {
      move(
          kind,
          one,
          who -> kind + " " + who + " and " + end.get(),
          who -> action.accept(who, end.get()));
    }
  }

  private Cuts.Move next(String kind) {
    return new Cuts.Move(kind, counts.merge(kind, 1, Integer::sum));
  }

  private boolean keeps(Cuts.Move move) {
    boolean kept = !cuts.moves().contains(move);
    if (kept) {
      story.made(move);
    }
    return kept;
  }

  private Message cast(Message message) {
    return new Message(cuts.cast(message.to()).orElseThrow(), message.text());
  }

  private String origin(Bytes frame) {
    return view().sightings().stream()
        .filter(seen -> seen.frame().equals(frame))
        .findFirst()
        .map(seen -> seen.from() + "'s " + frame.length() + "-byte frame of round " + seen.round())
        .orElse("a made-up frame of " + frame.length() + " bytes");
  }

  private static String side(Optional<Message> side) {
    return side.map(message -> "to " + message.to()).orElse("nothing");
  }
}
