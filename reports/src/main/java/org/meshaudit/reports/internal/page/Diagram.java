package org.meshaudit.reports.internal.page;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.Graph;
import org.meshaudit.games.strategy.Party;

/** The graph of a trial, laid out in a box that is {@link #WIDTH} wide. */
public record Diagram(int height, List<Node> nodes, List<Line> lines) {
  public static final int WIDTH = 420;
  private static final int MARGIN = 40;
  private static final int MAX_HEIGHT = 260;
  private static final int MAX_LINK = 120;
  private static final int MAX_PARTIES = 40;
  private static final int PASSES = 200;

  /** A party, which is fed if the adversary gives it frames directly. */
  public record Node(Party party, boolean isFed, int x, int y) {}

  /** A link, which is lasting if it is there in every round of every world. */
  public record Line(Node from, Node to, boolean isLasting) {}

  /** Returns nothing if there are no parties, or too many to draw. */
  public static Optional<Diagram> of(List<Transcript> worlds) {
    List<Party> parties = worlds.isEmpty() ? List.of() : worlds.get(0).view().parties();
    if (parties.isEmpty() || parties.size() > MAX_PARTIES) {
      return Optional.empty();
    }
    List<Graph> graphs =
        worlds.stream()
            .flatMap(world -> world.rounds().stream())
            .map(EventLog.Round::graph)
            .distinct()
            .toList();
    List<Graph.Edge> edges =
        graphs.stream()
            .flatMap(graph -> graph.edges().stream())
            .distinct()
            .filter(edge -> parties.contains(edge.one()) && parties.contains(edge.other()))
            .toList();
    Set<Party> fed =
        worlds.stream()
            .flatMap(world -> world.rounds().stream())
            .flatMap(round -> round.injected().stream())
            .map(EventLog.Injection::to)
            .collect(Collectors.toSet());
    List<Node> nodes = fitted(parties, fed, placed(hops(parties, edges)));
    List<Line> lines =
        edges.stream()
            .map(
                edge ->
                    new Line(
                        nodes.get(parties.indexOf(edge.one())),
                        nodes.get(parties.indexOf(edge.other())),
                        graphs.stream().allMatch(graph -> graph.edges().contains(edge))))
            .toList();
    return Optional.of(
        new Diagram(nodes.stream().mapToInt(Node::y).max().orElseThrow() + MARGIN, nodes, lines));
  }

  /** Floyd-Warshall. Parties with no path between them are kept a little apart. */
  private static double[][] hops(List<Party> parties, List<Graph.Edge> edges) {
    int n = parties.size();
    double[][] hops = new double[n][n];
    Arrays.stream(hops).forEach(row -> Arrays.fill(row, n));
    for (Graph.Edge edge : edges) {
      int one = parties.indexOf(edge.one());
      int other = parties.indexOf(edge.other());
      hops[one][other] = 1;
      hops[other][one] = 1;
    }
    for (int via = 0; via < n; via++) {
      for (double[] row : hops) {
        for (int to = 0; to < n; to++) {
          row[to] = Math.min(row[to], row[via] + hops[via][to]);
        }
      }
    }
    double apart =
        Arrays.stream(hops)
            .flatMapToDouble(Arrays::stream)
            .filter(each -> each < n)
            .max()
            .orElse(1);
    Arrays.stream(hops).forEach(row -> Arrays.setAll(row, to -> Math.min(row[to], apart)));
    return hops;
  }

  /** Stress majorization: each party moves to where the others' hop counts would put it. */
  private static double[][] placed(double[][] hops) {
    int n = hops.length;
    double[] x =
        IntStream.range(0, n).mapToDouble(i -> i == 0 ? 0 : hops[0][i] + 0.01 * i).toArray();
    double[] y = IntStream.range(0, n).mapToDouble(i -> 0.3 * StrictMath.sin(2.4 * i)).toArray();
    for (int step = 0; n > 1 && step < PASSES * n; step++) {
      int i = step % n;
      double sumX = 0;
      double sumY = 0;
      double weights = 0;
      for (int j = 0; j < n; j++) {
        if (j != i) {
          double weight = 1 / (hops[i][j] * hops[i][j]);
          double stretch = hops[i][j] / Math.max(1e-9, StrictMath.hypot(x[i] - x[j], y[i] - y[j]));
          sumX += weight * (x[j] + stretch * (x[i] - x[j]));
          sumY += weight * (y[j] + stretch * (y[i] - y[j]));
          weights += weight;
        }
      }
      x[i] = sumX / weights;
      y[i] = sumY / weights;
    }
    return new double[][] {x, y};
  }

  private static List<Node> fitted(List<Party> parties, Set<Party> fed, double[][] places) {
    DoubleSummaryStatistics x = Arrays.stream(places[0]).summaryStatistics();
    DoubleSummaryStatistics y = Arrays.stream(places[1]).summaryStatistics();
    double scaleX = Math.min(MAX_LINK, (WIDTH - 2 * MARGIN) / (x.getMax() - x.getMin()));
    double scaleY = Math.min(MAX_LINK * 0.7, (MAX_HEIGHT - 2 * MARGIN) / (y.getMax() - y.getMin()));
    return IntStream.range(0, parties.size())
        .mapToObj(
            i ->
                new Node(
                    parties.get(i),
                    fed.contains(parties.get(i)),
                    (int) (WIDTH / 2.0 + scaleX * (places[0][i] - (x.getMin() + x.getMax()) / 2)),
                    (int) (MARGIN * 0.75 + scaleY * (places[1][i] - y.getMin()))))
        .toList();
  }
}
