package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.play.Transcript.Posted;
import org.meshaudit.games.internal.play.Transcript.Round;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Sighting;

/**
 * The adversary picks graphs and messages, and wins if a message with a good path among honest
 * devices does not arrive. When it has finished, the challenger plays on in the last graph.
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
    for (int settled = 0; ; network.round()) {
      for (; settled < network.accepted.size(); settled++) {
        Transcript.Accepted arrival = network.accepted.get(settled);
        // Texts may repeat, so an arrival settles one message.
        owed.stream()
            .filter(
                each ->
                    each.posted().sender().equals(arrival.sender())
                        && each.posted().message().equals(arrival.message()))
            .findFirst()
            .ifPresent(owed::remove);
      }
      if (owed.isEmpty() || network.rounds.size() >= owed.get(0).due()) {
        Transcript played = network.transcript();
        return new Trial(
            played, owed.stream().findFirst().map(lost -> tell(lost, played)), stranded, frames);
      }
    }
  }

  /** A message is owed only if nothing that might excuse its loss happens before it is due. */
  private List<Owed> owed(Network network) {
    Pace pace = network.pace();
    int patience = patienceHops * pace.hop();
    boolean stores = network.opened.target().storesAndForwards();
    List<Graph> graphs = network.rounds.stream().map(Delivery::amongHonest).toList();
    GoodPaths paths = new GoodPaths(graphs, patience);
    NavigableSet<Integer> excuses = new TreeSet<>();
    network.transcript().deeds().forEach(restart -> excuses.add(restart.round() - 1));
    for (int i = 1; i < graphs.size(); i++) {
      if (network.rounds.get(i).nowMs() - network.rounds.get(i - 1).nowMs() > Game.ROUND.toMillis()
          || !(stores || graphs.get(i).equals(graphs.get(i - 1)))) {
        excuses.add(i);
      }
    }
    List<Owed> owed = new ArrayList<>();
    for (Posted posted : network.transcript().posted()) {
      int leaves = posted.round() + (posted.ahead() + 1) * pace.turn();
      long due =
          (long) paths.due(posted.sender(), leaves, posted.message().to())
              + network.opened.survey().acceptRounds()
              - 1;
      if (due < (long) posted.round() + pace.keep()
          && excuses.subSet(posted.round(), (int) due).isEmpty()
          && network.rounds.subList(posted.round() - 1, Math.min(leaves, graphs.size())).stream()
              .allMatch(round -> round.steps().containsKey(posted.sender()))) {
        owed.add(new Owed(posted, (int) due));
      }
    }
    owed.sort(Comparator.comparingInt(Owed::due));
    return owed;
  }

  private static Graph amongHonest(Round round) {
    Predicate<Party> serves = party -> party.isHonest() && round.steps().containsKey(party);
    return round.graph().without(edge -> !serves.test(edge.one()) || !serves.test(edge.other()));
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

  private static String tell(Owed lost, Transcript played) {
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
        + ".";
  }

  private static boolean isSame(Posted one, Posted other) {
    return one.sender().equals(other.sender())
        && one.round() == other.round()
        && one.ahead() == other.ahead();
  }
}
