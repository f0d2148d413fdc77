package org.meshaudit.reports.internal.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Look;

/** The plot of how a check's interval closed in, in a box of 300 by 110. */
public record Funnel(CheckResult check) {
  private static final double LEFT = 52;
  private static final double WIDTH = 240;
  private static final double BOTTOM = 90;
  private static final double HEIGHT = 82;

  /** Returns the outline of the band: out along the upper bounds, and back along the lower. */
  public String band() {
    List<String> lower = new ArrayList<>(bounds(Advantage::lower));
    Collections.reverse(lower);
    return String.join(" ", bounds(Advantage::upper)) + " " + String.join(" ", lower);
  }

  public String estimates() {
    return check.looks().stream()
        .map(look -> point(look.trials(), look.advantage().estimate()))
        .collect(Collectors.joining(" "));
  }

  public String y(double advantage) {
    return Scale.coordinate(BOTTOM - HEIGHT * Scale.of(List.of(check)).place(advantage));
  }

  /** Returns whether the label of epsilon stays clear of the label of 1. */
  public boolean hasRoomForOne() {
    return Scale.of(List.of(check)).place(check.epsilon()) < 0.85;
  }

  /** Starts from what is known before the first look, which is nothing. */
  private List<String> bounds(ToDoubleFunction<Advantage> bound) {
    return Stream.concat(Stream.of(new Look(0, new Advantage(0, 0, 1))), check.looks().stream())
        .map(look -> point(look.trials(), bound.applyAsDouble(look.advantage())))
        .toList();
  }

  private String point(long trials, double advantage) {
    return Scale.coordinate(LEFT + WIDTH * trials / Math.max(1, check.trials()))
        + ","
        + y(advantage);
  }
}
