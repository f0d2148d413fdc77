package org.meshaudit.games.internal.play;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.games.rules.Graph;
import org.meshaudit.games.strategy.Party;

/**
 * The paper's good paths, with links that last: a message is owed to a neighbour once the link has
 * stood for {@code patience} rounds. The last graph is taken to stay for ever.
 */
final class GoodPaths {
  static final int NEVER = Integer.MAX_VALUE;

  /** A link that stands from round {@code from} up to, and without, round {@code until}. */
  private record Spell(Graph.Edge edge, int from, int until) {}

  private final List<Spell> spells = new ArrayList<>();
  private final int patience;

  /** Takes the graphs of rounds 1, 2 and so on. */
  GoodPaths(List<Graph> graphs, int patience) {
    this.patience = patience;
    Map<Graph.Edge, Integer> since = new LinkedHashMap<>();
    for (int round = 1; round <= graphs.size(); round++) {
      List<Graph.Edge> edges = graphs.get(round - 1).edges();
      for (Graph.Edge edge : List.copyOf(since.keySet())) {
        if (!edges.contains(edge)) {
          spells.add(new Spell(edge, requireNonNull(since.remove(edge)), round));
        }
      }
      for (Graph.Edge edge : edges) {
        since.putIfAbsent(edge, round);
      }
    }
    since.forEach((edge, from) -> spells.add(new Spell(edge, from, NEVER)));
  }

  /**
   * Returns the round by which {@code to} is owed what {@code from} holds in round {@code start}.
   */
  int due(Party from, int start, Party to) {
    Map<Party, Integer> due = new HashMap<>(Map.of(from, start));
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Spell spell : spells) {
        changed |= cross(due, spell, spell.edge().one(), spell.edge().other());
        changed |= cross(due, spell, spell.edge().other(), spell.edge().one());
      }
    }
    return due.getOrDefault(to, NEVER);
  }

  private boolean cross(Map<Party, Integer> due, Spell spell, Party from, Party to) {
    long arrival = (long) Math.max(due.getOrDefault(from, NEVER), spell.from()) + patience;
    if (arrival > spell.until() || arrival >= due.getOrDefault(to, NEVER)) {
      return false;
    }
    due.put(to, (int) arrival);
    return true;
  }
}
