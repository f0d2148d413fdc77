package org.meshaudit.games.internal.play;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.meshaudit.games.rules.Graph;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;

/**
 * Brings friends together for as long as the target's handshake takes, while the adversary listens.
 */
final class Handshakes {
  private final Network network;
  private boolean areArranged;
  private boolean mayHaveLapsed;
  private long lastMs;

  Handshakes(Network network) {
    this.network = network;
  }

  /** Plays the first one, before round 1. */
  void begin(Setup setup) {
    areArranged = setup.arrangesHandshakes();
    if (areArranged && play()) {
      network.rounds.clear();
      network.view().startAfterHandshake();
    }
  }

  /** Notes a restart or a jump of the clock, either of which may end a session. */
  void lapse() {
    mayHaveLapsed = true;
  }

  /** Plays one more if the sessions may have ended. */
  void renew() {
    long sessionMs = network.opened.survey().habits().sessionRounds() * Game.ROUND.toMillis();
    if (areArranged && (mayHaveLapsed || network.nowMs - lastMs > sessionMs)) {
      play();
    }
  }

  /** Returns false if the target has no handshake. */
  boolean play() {
    mayHaveLapsed = false;
    int steps = network.opened.traits().setupSteps();
    if (steps == 0) {
      return false;
    }
    Graph graph = network.graph;
    String phase = network.phase;
    List<RunningDevice> asleep =
        network.devices.values().stream().filter(device -> device.isAsleep).toList();
    asleep.forEach(device -> device.isAsleep = false);
    network.phase = Sighting.HANDSHAKE;
    network.graph = links(true);
    // One round more for the last frames to be heard, and one for their echoes to die.
    network.runUntil(() -> false, steps + 1);
    network.graph = links(false);
    network.round();
    asleep.forEach(device -> device.isAsleep = true);
    network.phase = phase;
    network.graph = graph;
    lastMs = network.nowMs;
    return true;
  }

  private Graph links(boolean amongFriends) {
    Set<Graph.Edge> edges = new LinkedHashSet<>();
    for (Party party : network.devices.keySet()) {
      for (Party other : network.view().parties()) {
        if (!network.devices.containsKey(other)
            || (amongFriends
                && network.areFriends(party, other)
                && network.areFriends(other, party))) {
          edges.add(Graph.Edge.of(party, other));
        }
      }
    }
    return new Graph(List.copyOf(edges));
  }
}
