package org.meshaudit.adversaries.internal.identity;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.GameProvider;
import org.meshaudit.games.rules.MoveKind;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.rules.QueryRule;
import org.meshaudit.games.rules.Referee;
import org.meshaudit.games.rules.Rule;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/**
 * The game {@code sender}, and an attack in it.
 *
 * <pre>
 * Alice - Relay - Carol
 *         /   \
 *       Bob   Eve
 * </pre>
 */
public final class SenderGame implements GameProvider, Distinguisher {
  private static final String KNOWN = "known to be from ";
  private static final String CHALLENGE = "challenge";
  private static final Party RELAY = Party.honest("Relay");

  private static final SecurityGame GAME =
      SecurityGame.guessed(
              SecurityProperty.of(
                  "sender",
                  "Outsiders who hear a relay do not learn which of its neighbours wrote",
                  "A message points to its sender",
                  "A listener out of the sender's range can tell who wrote a message.",
                  "Let nothing outside the encryption, and no answer of the receiver's, follow from who wrote."),
              Controls.QUERIES_LEFT)
          .controlledBy(Controls.CHALLENGE_TRAVELLED)
          .asking(QueryRule.HONEST_RECEIVERS, QueryRule.HIDDEN_QUEUE)
          .varying(
              QueryRule.of(
                  "for sender, one side is 'nothing'",
                  query -> !query.differs() || query.texts().count() == 1))
          .validIf(
              Rule.that(
                  SenderGame::challengesArePairs,
                  "a challenge is two queries at once, in which either of two senders writes one message"),
              Rule.that(
                  SenderGame::sendersAreOutOfRange,
                  "from the first challenge on, no malicious party reaches its senders"),
              Rule.that(
                  SenderGame::sendersAreAlike,
                  "from a challenge on, both its senders are awake and have the same neighbours"))
          .allowing(
              new MoveKind("known FROM TO", "FROM is known to write to TO", SenderGame::known),
              new MoveKind(
                  "either ZERO ONE TO",
                  "ZERO writes to TO if b = 0, and ONE if b = 1",
                  SenderGame::either))
          .measuring(
              (view, sheet) -> likeness(view, view.survey()::isMessage).measure("messages", sheet),
              (view, sheet) -> likeness(view, frame -> true).measure("frames", sheet))
          .drawing(SenderGame::draw);

  @Override
  public List<SecurityGame> games() {
    return List.of(GAME);
  }

  private static void known(Referee referee, List<Party> parties) {
    SendingGame game = referee.game();
    game.phase(KNOWN + parties.get(0));
    game.run(game.traits().settleSteps());
    game.ask(parties.get(0), new Message(parties.get(1), game.randomText()));
    game.run(game.turnRounds() + game.hopRounds());
  }

  private static void either(Referee referee, List<Party> parties) {
    SendingGame game = referee.game();
    Optional<Message> message = Optional.of(new Message(parties.get(2), game.randomText()));
    game.phase(CHALLENGE);
    referee.ask(parties.get(0), message, Optional.empty());
    referee.ask(parties.get(1), Optional.empty(), message);
    // Long enough for the receiver's answer to come back through the relay.
    game.run(game.turnRounds() + 3 * game.hopRounds());
    game.settle();
  }

  private static boolean challengesArePairs(EventLog log) {
    List<Query> open = new ArrayList<>();
    for (Query query : log.queries().stream().filter(Query::differs).toList()) {
      open.stream()
          .filter(
              each ->
                  each.round() == query.round()
                      && !each.sender().equals(query.sender())
                      && each.zero().equals(query.one())
                      && each.one().equals(query.zero()))
          .findFirst()
          .ifPresentOrElse(open::remove, () -> open.add(query));
    }
    return open.isEmpty();
  }

  /** If only one of them could be heard, she would learn whether a message was sent at all. */
  private static boolean sendersAreAlike(EventLog log) {
    Map<Integer, Set<Party>> senders =
        log.queries().stream()
            .filter(Query::differs)
            .collect(
                Collectors.groupingBy(
                    Query::round, Collectors.mapping(Query::sender, Collectors.toSet())));
    return senders.entrySet().stream()
        .allMatch(
            challenge ->
                roundsFrom(challenge.getKey(), log)
                    .allMatch(round -> areAlike(challenge.getValue(), round)));
  }

  private static boolean areAlike(Set<Party> senders, EventLog.Round round) {
    return round.steps().keySet().containsAll(senders)
        && senders.stream()
                .map(
                    sender ->
                        round.graph().neighbours(sender).stream()
                            .filter(other -> !senders.contains(other))
                            .collect(Collectors.toSet()))
                .distinct()
                .count()
            == 1;
  }

  /** The challenger's own handshakes are overheard in every game. */
  private static Stream<EventLog.Round> roundsFrom(int first, EventLog log) {
    return log.rounds().stream()
        .filter(round -> round.number() >= first && !round.phase().equals(Sighting.HANDSHAKE));
  }

  private static boolean sendersAreOutOfRange(EventLog log) {
    return log.queries().stream()
        .filter(Query::differs)
        .allMatch(
            query ->
                roundsFrom(query.round(), log)
                    .allMatch(
                        round ->
                            round.graph().neighbours(query.sender()).stream()
                                    .allMatch(Party::isHonest)
                                && round.injected().stream()
                                    .noneMatch(frame -> frame.to().equals(query.sender()))));
  }

  /**
   * A relay repeats and lists what it heard last, which says nothing of who wrote next. So only new
   * frames count.
   */
  private static Likeness likeness(View view, Predicate<Bytes> counts) {
    Set<Bytes> heard = new HashSet<>();
    List<Sighting> fresh =
        view.sightings().stream()
            .filter(seen -> counts.test(seen.frame()) && heard.add(seen.frame()))
            .toList();
    Map<Party, List<Sighting>> known = new LinkedHashMap<>();
    for (Party party : view.parties()) {
      List<Sighting> frames = during(fresh, KNOWN + party);
      if (!frames.isEmpty()) {
        known.put(party, frames);
      }
    }
    return new Likeness(view, known, during(fresh, CHALLENGE));
  }

  private static List<Sighting> during(List<Sighting> sightings, String phase) {
    return sightings.stream().filter(seen -> seen.phase().equals(phase)).toList();
  }

  /** The two senders have histories of other lengths, so that a counter tells them apart. */
  private static String draw(RandomGenerator random, int size) {
    return String.join(
        "\n",
        "intervals " + (4 << random.nextInt(3)) + " 2 6000",
        "honest Alice Carol Relay Bob",
        "listener Eve",
        "link Relay Alice Carol Bob",
        "unlink Eve Alice Carol Bob",
        "repeat " + (1 + random.nextInt(size / 2)),
        "known Alice Bob",
        "end",
        "known Carol Bob",
        random.nextBoolean() ? "write Bob Alice" : "",
        random.nextInt(4) == 0 ? "jump " + (1 << random.nextInt(20)) : "",
        "repeat " + (1 + random.nextInt(2)),
        "either Alice Carol Bob",
        "end");
  }

  @Override
  public String id() {
    return "sender/likeness";
  }

  @Override
  public String description() {
    return "Eve hears only the relay between Alice, Carol and Bob. Each of the two writes to Bob, and then one of them again. Eve looks in the new messages for pieces of either's key or earlier messages.";
  }

  @Override
  public Scene scene() {
    return new Scene(
        "likeness",
        game -> {
          game.begin(
              Setup.of(ALICE, CAROL, RELAY, BOB, EVE)
                  .sendEvery(4 * game.traits().exchangeSteps() + 8));
          game.link(RELAY, ALICE, CAROL, BOB, EVE);
          game.make("known", ALICE, BOB);
          game.make("known", CAROL, BOB);
          game.make("either", ALICE, CAROL, BOB);
        });
  }

  @Override
  public boolean guess(View view) {
    return likeness(view, view.survey()::isMessage).favours(CAROL, ALICE);
  }
}
