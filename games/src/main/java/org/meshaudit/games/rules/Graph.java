package org.meshaudit.games.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Party;

/** The paper's G_i: undirected and immutable. */
public record Graph(List<Edge> edges) {
  public static final Graph EMPTY = new Graph(List.of());

  /** A link, with its ends in the order of their names. */
  public record Edge(Party one, Party other) {
    public static Edge of(Party a, Party b) {
      return a.name().compareTo(b.name()) < 0 ? new Edge(a, b) : new Edge(b, a);
    }

    public boolean touches(Party party) {
      return one.equals(party) || other.equals(party);
    }
  }

  public Graph with(Edge edge) {
    return edges.contains(edge)
        ? this
        : new Graph(Stream.concat(edges.stream(), Stream.of(edge)).toList());
  }

  public Graph without(Predicate<Edge> removed) {
    return new Graph(edges.stream().filter(removed.negate()).toList());
  }

  public List<Party> neighbours(Party party) {
    List<Party> neighbours = new ArrayList<>();
    for (Edge edge : edges) {
      if (edge.touches(party)) {
        neighbours.add(edge.one().equals(party) ? edge.other() : edge.one());
      }
    }
    return neighbours;
  }
}
