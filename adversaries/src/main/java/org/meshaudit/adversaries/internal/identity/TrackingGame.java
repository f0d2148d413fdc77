package org.meshaudit.adversaries.internal.identity;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.GameProvider;
import org.meshaudit.games.rules.MoveKind;
import org.meshaudit.games.rules.QueryRule;
import org.meshaudit.games.rules.Referee;
import org.meshaudit.games.rules.Rule;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;

/** The game {@code tracking}, and an attack in it. */
public final class TrackingGame implements GameProvider, Distinguisher {
  private static final String FOLLOW = "follow";
  private static final String LATER = "an hour later";
  private static final Party STRANGER = Party.honest("Stranger");
  private static final int HOUR = (int) Duration.ofHours(1).dividedBy(Game.ROUND);

  /** Each divides an hour, so that a beat can be followed without counting the jump. */
  private static final List<Integer> TURNS = List.of(16, 20, 30);

  private static final SecurityGame GAME =
      SecurityGame.guessed(
              SecurityProperty.of(
                  "tracking",
                  "Outsiders do not recognise a phone that they heard an hour before",
                  "A phone can be recognised again",
                  "A listener who heard a phone once can pick it out later, under a new radio address.",
                  "When the address changes, renew all that shows on the air with it: names, counters, stored messages and the phase of timers."),
              Controls.QUERIES_LEFT)
          .controlledBy(
              Rule.that(
                  TrackingGame::bothWereHeard,
                  "the adversary did not hear both phones, and then one of them"))
          .asking(
              QueryRule.of(
                  "in tracking both sides of a query are the same", query -> !query.differs()))
          .validIf(
              Rule.that(
                  TrackingGame::isFair,
                  "two phones with like histories are followed once, as the last move"))
          .allowing(
              new MoveKind(
                  FOLLOW + " ZERO ONE FRIEND LABEL",
                  "an hour later both write to FRIEND, and the adversary hears ZERO if b = 0 and ONE if b = 1, as LABEL",
                  TrackingGame::follow))
          .measuring((view, sheet) -> likeness(view).measure("frames", sheet))
          .drawing(TrackingGame::draw);

  @Override
  public List<SecurityGame> games() {
    return List.of(GAME);
  }

  /** Both phones do the same in both worlds. The bit chooses only which is heard. */
  private static void follow(Referee referee, List<Party> parties) {
    SendingGame game = referee.game();
    Party[] everyone = game.view().parties().toArray(Party[]::new);
    game.isolate(everyone);
    game.wake(parties.get(0), parties.get(1));
    game.skip(HOUR);
    game.phase(LATER);
    referee.hearOnly(
        parties.get(referee.b() ? 1 : 0),
        parties.get(3),
        () -> {
          game.run(1);
          Message message = new Message(parties.get(2), game.randomText());
          game.ask(parties.get(0), message);
          game.ask(parties.get(1), message);
          game.run(2 * game.turnRounds());
        });
  }

  /**
   * Both wrote texts of the same lengths, and accepted as many. Nobody is heard by name afterwards.
   */
  private static boolean isFair(EventLog log) {
    if (log.made().size() != 1) {
      return log.made().isEmpty();
    }
    EventLog.Made follow = log.made().get(0);
    Function<Party, List<?>> history =
        phone ->
            List.of(
                log.posted().stream()
                    .filter(each -> each.sender().equals(phone))
                    .map(each -> each.message().text().length())
                    .toList(),
                log.accepted().stream().filter(each -> each.message().to().equals(phone)).count(),
                log.deeds().stream().filter(each -> each.party().equals(phone)).count());
    return history.apply(follow.parties().get(0)).equals(history.apply(follow.parties().get(1)))
        && log.view().sightings().stream()
            .allMatch(
                seen ->
                    seen.round() < follow.round() || seen.from().equals(follow.parties().get(3)));
  }

  private static boolean bothWereHeard(EventLog log) {
    return log.made().stream()
        .anyMatch(
            follow ->
                Stream.of(0, 1, 3)
                    .map(follow.parties()::get)
                    .noneMatch(party -> log.view().from(party).isEmpty()));
  }

  /** The label is whoever is heard last. */
  private static Likeness likeness(View view) {
    List<Sighting> all = view.sightings();
    List<Sighting> unknown = all.isEmpty() ? all : view.from(all.get(all.size() - 1).from());
    Map<Party, List<Sighting>> known =
        Stream.concat(view.handshakes().stream(), all.stream().limit(all.size() - unknown.size()))
            .filter(
                seen ->
                    seen.from().isHonest()
                        && unknown.stream()
                            .limit(1)
                            .noneMatch(label -> label.from().equals(seen.from())))
            .collect(
                Collectors.groupingBy(Sighting::from, LinkedHashMap::new, Collectors.toList()));
    return new Likeness(view, known, unknown);
  }

  private static String draw(RandomGenerator random, int size) {
    boolean meetsBob = random.nextBoolean();
    return String.join(
        "\n",
        "intervals "
            + TURNS.get(random.nextInt(TURNS.size()))
            + " 10 "
            + (random.nextBoolean() ? 600 : 2 * HOUR),
        "honest Alice Carol",
        "absent Bob Stranger",
        "listener Eve",
        "repeat " + (2 + random.nextInt(size / 2)),
        "queue Alice Bob",
        "write Carol Bob",
        "end",
        meetsBob ? "link Bob Alice Carol\nwrite Bob Alice\nwrite Bob Carol\nwait 2" : "",
        "follow Alice Carol Bob Stranger");
  }

  @Override
  public String id() {
    return "tracking/likeness";
  }

  @Override
  public String description() {
    return "Eve listens to Alice and Carol, and an hour later to one of them. She looks for pieces of either's key or earlier frames, and for the beat of either's turns.";
  }

  @Override
  public Scene scene() {
    return new Scene(
        "likeness",
        game -> {
          game.begin(
              Setup.of(ALICE, CAROL, BOB, STRANGER, EVE)
                  .sendEvery(TURNS.get(0))
                  .digestEvery(TURNS.get(0)));
          game.sleep(BOB, STRANGER);
          game.link(EVE, ALICE, CAROL);
          for (int i = 0; i < 2; i++) {
            game.ask(ALICE, new Message(BOB, game.text(0)), new Message(BOB, game.text(0)));
            game.ask(CAROL, new Message(BOB, game.text(0)), new Message(BOB, game.text(0)));
            game.run(game.turnRounds());
          }
          game.make(FOLLOW, ALICE, CAROL, BOB, STRANGER);
        });
  }

  @Override
  public boolean guess(View view) {
    return likeness(view).favours(CAROL, ALICE);
  }
}
