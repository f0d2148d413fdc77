package org.meshaudit.reports.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class AxisTest {
  @Property(seed = "1", tries = 100)
  void anAxisCoversItsDataInAFewTicks(@ForAll @DoubleRange(min = 0.01, max = 100_000) double most) {
    List<Double> ticks = Axis.covering(most, 0, 100).ticks();
    assertThat(ticks).hasSizeBetween(3, 7).last().matches(last -> last >= most * (1 - 1e-9));
  }
}
