package org.meshaudit.games.internal.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.EventLog.Round;
import org.meshaudit.games.rules.Graph;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Party;

/**
 * When the routes of a target that declares {@code settleSteps} can be relied on. They are
 * unsettled for that long after the honest devices' links change, the clock jumps or a device
 * restarts.
 */
final class Routes {
  private Routes() {}

  /** Plays until the routes have settled in the graph that the adversary has set. */
  static void await(Network network) {
    int settle = network.opened.traits().settleSteps();
    if (settle > 0) {
      // A change that was just made is in no round yet.
      network.round();
      int last = network.rounds.size() - 1;
      Set<Integer> restarts = restarts(network.transcript());
      int stood = 1;
      while (stood < settle && !unsettles(network.rounds, last + 1 - stood, restarts)) {
        stood++;
      }
      network.runUntil(() -> false, settle - stood);
    }
  }

  /**
   * Returns the links among honest devices in each round, and none while routes are unsettled. The
   * last is the graph that stays, so the list may be longer than the trial.
   */
  static List<Graph> usable(EventLog trial, int settle) {
    List<Round> rounds = trial.rounds();
    Set<Integer> restarts = restarts(trial);
    List<Graph> graphs = new ArrayList<>();
    int settledAt = 0;
    for (int i = 0; i < rounds.size(); i++) {
      settledAt = settle > 0 && unsettles(rounds, i, restarts) ? i + settle : settledAt;
      graphs.add(i < settledAt ? Graph.EMPTY : amongHonest(rounds.get(i)));
    }
    while (graphs.size() < settledAt) {
      graphs.add(Graph.EMPTY);
    }
    graphs.add(amongHonest(rounds.get(rounds.size() - 1)));
    return graphs;
  }

  /** Returns the indexes of the rounds before which a device restarted. */
  static Set<Integer> restarts(EventLog trial) {
    return trial.deeds().stream().map(restart -> restart.round() - 1).collect(Collectors.toSet());
  }

  /** Returns whether the clock jumped before the round of this index. */
  static boolean followsJump(List<Round> rounds, int index) {
    return rounds.get(index).nowMs() - rounds.get(index - 1).nowMs() > Game.ROUND.toMillis();
  }

  private static boolean unsettles(List<Round> rounds, int index, Set<Integer> restarts) {
    return index == 0
        || restarts.contains(index)
        || followsJump(rounds, index)
        || !amongHonest(rounds.get(index)).equals(amongHonest(rounds.get(index - 1)));
  }

  private static Graph amongHonest(Round round) {
    Predicate<Party> serves = party -> party.isHonest() && round.steps().containsKey(party);
    return round.graph().without(edge -> !serves.test(edge.one()) || !serves.test(edge.other()));
  }
}
