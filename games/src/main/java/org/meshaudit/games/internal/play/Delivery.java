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
import org.meshaudit.games.internal.play.Transcript.Posted;
import org.meshaudit.games.internal.play.Transcript.Round;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;

/**
 * The adversary picks graphs and messages, and wins if a message with a good path among honest
 * devices does not arrive. When it has finished, the challenger plays on in the last graph. In
 * censorship the same trial must deliver that message without her.
 */
public enum Delivery implements WinChallenger {
  /** Everyone is honest. A link is allowed four times what the target says that it needs. */
  DELIVERY(4),
  /** Malicious neighbours send what they like at a phone's rate, and may slow a link down. */
  CENSORSHIP(16);

  /** One advertising set sends about a frame a round. More than that in a second is jamming. */
  private static final int WINDOW = 10;

  private record Owed(Posted posted, int due) {}

  private final int patienceHops;

  Delivery(int patienceHops) {
    this.patienceHops = patienceHops;
  }

  /** Returns how many times {@link Game#hopRounds} a link is allowed. */
  public int patienceHops() {
    return patienceHops;
  }

  @Override
  public Trial play(Consumer<SendingGame> adversary, TrialContext context) {
    Network network = new Network(context);
    network.awaitsRoutes = true;
    network.play(adversary);
    int[] hostile = network.rounds.stream().mapToInt(Delivery::hostileFrames).toArray();
    network.breaks(
        this == DELIVERY && network.hasMalicious(), "delivery is played among honest devices");
    if (network.breaks(
        IntStream.range(0, hostile.length)
            .anyMatch(
                end ->
                    Arrays.stream(hostile, Math.max(0, end + 1 - WINDOW), end + 1).sum() > WINDOW),
        "malicious parties send at most " + WINDOW + " frames in any " + WINDOW + " rounds")) {
      return Trial.of(network.transcript(), Optional.empty());
    }
    network.round();
    List<Owed> owed = owed(network);
    int frames = IntStream.of(hostile).sum();
    Optional<String> stranded =
        network
            .refusal
            .filter(refusal -> network.hasMalicious())
            .or(() -> Controls.unless(!owed.isEmpty(), "no message had a good path that lasted"))
            .or(
                () ->
                    Controls.unless(
                        this == DELIVERY || frames > 0, "no malicious party sent a frame"));
    List<Owed> lost = lost(network, owed);
    if (this == CENSORSHIP && !lost.isEmpty()) {
      Setup setup = network.setup();
      boolean interfered =
          frames > 0
              || setup.parties().stream().anyMatch(each -> setup.chosenKey(each).isPresent());
      lost.removeAll(interfered ? lost(Unattacked.replay(network, context), owed) : owed);
      stranded = stranded.or(() -> Optional.of("a message was lost without the attacker too"));
    }
    Transcript played = network.transcript();
    return new Trial(
        played,
        lost.stream().findFirst().map(first -> tell(first, played) + deadline(first, network)),
        stranded,
        frames);
  }

  /**
   * Returns 1 if a trial loses more messages only with the attacker than only without her, and -1
   * if fewer. Every message counts in her favour, owed or not: a strategy that waits for a lost
   * message makes it owed, and one that hurries on after an arrival does not.
   */
  static int contrast(Consumer<SendingGame> adversary, TrialContext context) {
    Network network = new Network(context);
    network.awaitsRoutes = true;
    network.play(adversary);
    network.round();
    List<Owed> owed = CENSORSHIP.owed(network);
    List<Owed> onlyWithHer = lost(network, owed);
    Network unattacked = Unattacked.replay(network, context);
    onlyWithHer.removeAll(lost(unattacked, owed));
    List<Map.Entry<Party, Message>> onlyWithoutHer = arrivals(network);
    arrivals(unattacked).forEach(onlyWithoutHer::remove);
    return Integer.compare(onlyWithHer.size(), onlyWithoutHer.size());
  }

  private static List<Map.Entry<Party, Message>> arrivals(Network network) {
    return network.accepted.stream()
        .filter(each -> each.sender().isHonest() && each.message().to().isHonest())
        .map(each -> Map.entry(each.sender(), each.message()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Plays until every message has arrived or one is overdue, and returns the overdue ones. */
  private static List<Owed> lost(Network network, List<Owed> owed) {
    List<Owed> missing = new ArrayList<>(owed);
    for (int settled = 0; ; network.round()) {
      for (; settled < network.accepted.size(); settled++) {
        Transcript.Accepted arrival = network.accepted.get(settled);
        // Texts may repeat, so an arrival settles one message.
        missing.stream()
            .filter(
                each ->
                    each.posted().sender().equals(arrival.sender())
                        && each.posted().message().equals(arrival.message()))
            .findFirst()
            .ifPresent(missing::remove);
      }
      if (missing.isEmpty() || network.rounds.size() >= missing.get(0).due()) {
        missing.removeIf(each -> each.due() > network.rounds.size());
        return missing;
      }
    }
  }

  /** A message is owed only if nothing that might excuse its loss happens before it is due. */
  private List<Owed> owed(Network network) {
    Pace pace = network.pace();
    int patience = patienceHops * pace.hop();
    boolean stores = network.opened.target().storesAndForwards();
    Transcript trial = network.transcript();
    List<Graph> graphs = Routes.usable(trial, pace.traits().settleSteps());
    GoodPaths paths = new GoodPaths(graphs, patience);
    NavigableSet<Integer> excuses = new TreeSet<>(Routes.restarts(trial));
    for (int i = 1; i < graphs.size(); i++) {
      if ((i < network.rounds.size() && Routes.followsJump(network.rounds, i))
          || !(stores || graphs.get(i).equals(graphs.get(i - 1)))) {
        excuses.add(i);
      }
    }
    List<Owed> owed = new ArrayList<>();
    for (Posted posted : trial.posted()) {
      int leaves = posted.round() + (posted.ahead() + 1) * pace.turn();
      long due =
          (long) paths.due(posted.sender(), leaves, posted.message().to())
              + network.opened.survey().acceptRounds()
              - 1;
      if (due < (long) posted.round() + pace.keep()
          && excuses.subSet(posted.round(), (int) due).isEmpty()
          && network
              .rounds
              .subList(posted.round() - 1, Math.min(leaves, network.rounds.size()))
              .stream()
              .allMatch(round -> round.steps().containsKey(posted.sender()))) {
        owed.add(new Owed(posted, (int) due));
      }
    }
    owed.sort(Comparator.comparingInt(Owed::due));
    return owed;
  }

  private static int hostileFrames(Round round) {
    if (round.phase().equals(Sighting.HANDSHAKE)) {
      return round.injected().size();
    }
    return (int)
        Stream.concat(
                round.injected().stream().map(Transcript.Injection::frame),
                round.steps().keySet().stream()
                    .filter(
                        party -> !party.isHonest() && !round.graph().neighbours(party).isEmpty())
                    .flatMap(party -> round.broadcast(party).stream()))
            .distinct()
            .count();
  }

  private String tell(Owed lost, Transcript played) {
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
  private String deadline(Owed lost, Network network) {
    Pace pace = network.pace();
    int settle = pace.traits().settleSteps();
    return String.format(
        Locale.ROOT,
        " That deadline allows, in rounds, %,d to leave (from sendRateMs and maxDelayMs), %,d for each link (%d times digestIntervalMs, maxDelayMs and exchangeSteps), %,d to be accepted (as surveyed), and %s.",
        (lost.posted().ahead() + 1) * pace.turn(),
        patienceHops * pace.hop(),
        patienceHops,
        network.opened.survey().acceptRounds(),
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
