package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.EventLog.Posted;
import org.meshaudit.games.rules.EventLog.Round;
import org.meshaudit.games.rules.Graph;
import org.meshaudit.games.rules.Referee;
import org.meshaudit.games.rules.Rule;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Sighting;

/**
 * The adversary picks graphs and messages, and wins if a message with a good path among honest
 * devices does not arrive. When it has finished, the challenger plays on in the last graph. In
 * censorship the same trial must deliver that message without her.
 */
public enum Delivery {
  /** Everyone is honest. A link is allowed four times what the target says that it needs. */
  DELIVERY(4),
  /** Malicious neighbours send what they like at a phone's rate, and may slow a link down. */
  CENSORSHIP(16);

  /** One advertising set sends about a frame a round. More than that in a second is jamming. */
  private static final int WINDOW = 10;

  private static final String OVERDUE = "overdue";

  private static final SecurityGame AMONG_HONEST =
      DELIVERY.definition(Property.DELIVERY).amongHonest();

  private static final SecurityGame UNDER_ATTACK =
      CENSORSHIP
          .definition(Property.CENSORSHIP)
          .validIf(
              Rule.that(
                  Delivery::keepsToAPhonesRate,
                  "malicious parties send at most "
                      + WINDOW
                      + " frames in any "
                      + WINDOW
                      + " rounds"))
          .forbidding(
              "a censor sends one frame a round; use 'pester'",
              "hand",
              "inject",
              "carry",
              "pose",
              "forward")
          .controlledBy(
              log -> log.note(Challenger.REFUSED),
              Rule.that(log -> hostileFrames(log) > 0, "no malicious party sent a frame"),
              log -> log.note(OVERDUE))
          .counting(Delivery::hostileFrames);

  private record Owed(Posted posted, int due) {}

  private final int patienceHops;

  Delivery(int patienceHops) {
    this.patienceHops = patienceHops;
  }

  /** Returns how many times {@link Game#hopRounds} a link is allowed. */
  public int patienceHops() {
    return patienceHops;
  }

  public Trial play(Consumer<SendingGame> adversary, TrialContext context) {
    return Challenger.attacked(game(), adversary, context);
  }

  public SecurityGame game() {
    return this == DELIVERY ? AMONG_HONEST : UNDER_ATTACK;
  }

  private SecurityGame definition(Property property) {
    return SecurityGame.won(
            property,
            SecurityGame.Style.AWAITED,
            this::win,
            Rule.that(log -> !owed(log).isEmpty(), "no message had a good path that lasted"))
        .closingWith(
            referee -> {
              if (await(referee) && this == CENSORSHIP) {
                referee.replayWithoutAttacker();
              }
            });
  }

  /**
   * Returns 1 if a trial loses more messages only with the attacker than only without her, and -1
   * if fewer. Every message counts in her favour, owed or not: a strategy that waits for a lost
   * message makes it owed, and one that hurries on after an arrival does not.
   */
  static int contrast(Consumer<SendingGame> adversary, TrialContext context) {
    SecurityGame replayed =
        UNDER_ATTACK.closingWith(
            referee -> {
              CENSORSHIP.await(referee);
              referee.replayWithoutAttacker();
            });
    EventLog log = Challenger.attacked(replayed, adversary, context).transcript();
    return log.withoutAttacker()
        .map(
            control -> {
              List<Map.Entry<Party, Message>> onlyWithoutHer = arrivals(log);
              arrivals(control).forEach(onlyWithoutHer::remove);
              return Integer.compare(CENSORSHIP.lost(log).size(), onlyWithoutHer.size());
            })
        .orElse(0);
  }

  private static List<Map.Entry<Party, Message>> arrivals(EventLog log) {
    return log.accepted().stream()
        .map(each -> Map.entry(each.sender(), each.message()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Plays until every message has arrived or one is overdue, and returns whether one is. */
  private boolean await(Referee referee) {
    SendingGame game = referee.game();
    game.run(1);
    List<Owed> missing = owed(referee.log());
    for (int settled = 0; ; game.run(1)) {
      if (game.accepted() > settled) {
        settle(missing, referee.log().accepted().subList(settled, game.accepted()));
        settled = game.accepted();
      }
      if (missing.isEmpty()) {
        return false;
      } else if (game.view().rounds() >= missing.get(0).due()) {
        referee.note(OVERDUE, "a message was lost without the attacker too");
        return true;
      }
    }
  }

  private Optional<String> win(EventLog log) {
    return lost(log).stream().findFirst().map(first -> tell(first, log) + deadline(first, log));
  }

  private List<Owed> lost(EventLog log) {
    if (log.note(OVERDUE).isEmpty()) {
      return List.of();
    }
    List<Owed> owed = owed(log);
    List<Owed> lost = overdue(owed, log);
    log.withoutAttacker()
        .ifPresent(control -> lost.removeAll(interfered(log) ? overdue(owed, control) : owed));
    return lost;
  }

  private static List<Owed> overdue(List<Owed> owed, EventLog log) {
    List<Owed> missing = new ArrayList<>(owed);
    settle(missing, log.accepted());
    missing.removeIf(each -> each.due() > log.rounds().size());
    return missing;
  }

  /** Texts may repeat, so an arrival settles one message. */
  private static void settle(List<Owed> missing, List<EventLog.Accepted> arrivals) {
    for (EventLog.Accepted arrival : arrivals) {
      missing.stream()
          .filter(
              each ->
                  each.posted().sender().equals(arrival.sender())
                      && each.posted().message().equals(arrival.message()))
          .findFirst()
          .ifPresent(missing::remove);
    }
  }

  private static boolean interfered(EventLog log) {
    return hostileFrames(log) > 0 || log.note(Challenger.CHOSE_KEY).isPresent();
  }

  private static boolean keepsToAPhonesRate(EventLog log) {
    int[] hostile = log.rounds().stream().mapToInt(Delivery::hostileIn).toArray();
    return IntStream.range(0, hostile.length)
        .allMatch(
            end -> Arrays.stream(hostile, Math.max(0, end + 1 - WINDOW), end + 1).sum() <= WINDOW);
  }

  private static int hostileFrames(EventLog log) {
    return log.rounds().stream().mapToInt(Delivery::hostileIn).sum();
  }

  /** A message is owed only if nothing that might excuse its loss happens before it is due. */
  private List<Owed> owed(EventLog trial) {
    Pace pace = Pace.of(trial);
    List<Round> rounds = trial.rounds();
    int patience = patienceHops * pace.hop();
    boolean stores = trial.note(Challenger.STORES).isPresent();
    List<Graph> graphs = Routes.usable(trial, pace.traits().settleSteps());
    GoodPaths paths = new GoodPaths(graphs, patience);
    NavigableSet<Integer> excuses = new TreeSet<>(Routes.restarts(trial));
    for (int i = 1; i < graphs.size(); i++) {
      if ((i < rounds.size() && Routes.followsJump(rounds, i))
          || !(stores || graphs.get(i).equals(graphs.get(i - 1)))) {
        excuses.add(i);
      }
    }
    List<Owed> owed = new ArrayList<>();
    for (Posted posted : trial.posted()) {
      int leaves = posted.round() + (posted.ahead() + 1) * pace.turn();
      long due =
          (long) paths.due(posted.sender(), leaves, posted.message().to())
              + trial.view().survey().acceptRounds()
              - 1;
      if (due < (long) posted.round() + pace.keep()
          && excuses.subSet(posted.round(), (int) due).isEmpty()
          && rounds.subList(posted.round() - 1, Math.min(leaves, rounds.size())).stream()
              .allMatch(round -> round.steps().containsKey(posted.sender()))) {
        owed.add(new Owed(posted, (int) due));
      }
    }
    owed.sort(Comparator.comparingInt(Owed::due));
    return owed;
  }

  private static int hostileIn(Round round) {
    if (round.phase().equals(Sighting.HANDSHAKE)) {
      return round.injected().size();
    }
    return (int)
        Stream.concat(
                round.injected().stream().map(EventLog.Injection::frame),
                round.steps().keySet().stream()
                    .filter(
                        party -> !party.isHonest() && !round.graph().neighbours(party).isEmpty())
                    .flatMap(party -> round.broadcast(party).stream()))
            .distinct()
            .count();
  }

  private String tell(Owed lost, EventLog played) {
    Posted posted = lost.posted();
    long earlier =
        played.posted().stream()
            .takeWhile(each -> !isSame(each, posted))
            .filter(each -> each.sender().equals(posted.sender()))
            .count();
    return "Message "
        + (earlier + 1)
        + " from "
        + posted.sender()
        + ", to "
        + posted.message().to()
        + ", had a good path and had not arrived by round "
        + lost.due()
        + (this == CENSORSHIP ? ". The same trial delivered it without the attacker." : ".");
  }

  /**
   * Says where the deadline came from, since a target that is only slow has declared too little.
   */
  private String deadline(Owed lost, EventLog trial) {
    Pace pace = Pace.of(trial);
    int settle = pace.traits().settleSteps();
    return String.format(
        Locale.ROOT,
        " That deadline allows, in rounds, %,d to leave (from sendRateMs and maxDelayMs), %,d for each link (%d times digestIntervalMs, maxDelayMs and exchangeSteps), %,d to be accepted (as surveyed), and %s.",
        (lost.posted().ahead() + 1) * pace.turn(),
        patienceHops * pace.hop(),
        patienceHops,
        trial.view().survey().acceptRounds(),
        settle == 0
            ? "none for routes, since the target declares no settleSteps"
            : settle + " for routes to settle (settleSteps)");
  }

  private static boolean isSame(Posted one, Posted other) {
    return one.sender().equals(other.sender())
        && one.round() == other.round()
        && one.ahead() == other.ahead();
  }
}
