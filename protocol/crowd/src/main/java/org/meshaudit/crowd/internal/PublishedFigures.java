package org.meshaudit.crowd.internal;

import java.util.List;

/** Figures of Perry, Spang, Eskandarian and Boneh (arXiv 2207.04145), for comparison only. */
public final class PublishedFigures {
  public static final List<Double> SPACINGS = List.of(2.0, 3.0, 5.0, 7.0, 10.0, 15.0);

  /** Capacities at {@link #SPACINGS} from the outputs of their notebooks, each from one run. */
  public record Row(RelaySettings.Broadcast relay, int sendSeconds, List<Integer> capacities) {}

  /** The mean bandwidth that their simulator gives, at a message per 30 s. */
  public record Mean(RelaySettings.Broadcast relay, int devices, int spacingFeet, double mbps) {
    public CrowdScenario scenario(long seed) {
      return CrowdScenario.paper(relay, devices, spacingFeet, 30, seed);
    }
  }

  public static final List<Row> CAPACITIES =
      List.of(
          new Row(RelaySettings.Broadcast.PAPER, 30, List.of(100, 100, 600, 1_100, 1_600, 1_600)),
          new Row(RelaySettings.Broadcast.PAPER, 60, List.of(100, 200, 1_200, 2_500, 3_100, 3_300)),
          new Row(
              RelaySettings.Broadcast.PAPER, 120, List.of(200, 100, 1_300, 2_900, 3_800, 6_200)),
          new Row(RelaySettings.Broadcast.SIMPLE, 30, List.of(100, 100, 100, 200, 600, 2_100)));

  public static final List<Mean> MEANS =
      List.of(
          new Mean(RelaySettings.Broadcast.PAPER, 100, 3, 0.551),
          new Mean(RelaySettings.Broadcast.PAPER, 100, 15, 0.0669),
          new Mean(RelaySettings.Broadcast.PAPER, 400, 7, 0.447),
          new Mean(RelaySettings.Broadcast.PAPER, 400, 15, 0.141),
          new Mean(RelaySettings.Broadcast.PAPER, 1_600, 15, 0.369),
          new Mean(RelaySettings.Broadcast.SIMPLE, 100, 15, 0.0531),
          new Mean(RelaySettings.Broadcast.SIMPLE, 400, 15, 0.220));

  private PublishedFigures() {}
}
