package org.meshaudit.protocol.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Seeded;

class ScheduleTest {
  private static final Duration PERIOD = Duration.ofMillis(10);

  @Property(seed = "5", tries = 50)
  void turnsComeOnePeriodApartEvenAfterASleep(
      @ForAll long seed, @ForAll @IntRange(max = 500) int sleepMs) {
    Schedule schedule = Schedule.periodic(PERIOD, 0, Seeded.source(seed));
    long first = turns(schedule, 0, 10).get(0);
    long wake = 20L + sleepMs;

    assertThat(schedule.due(wake)).isTrue();
    assertThat(schedule.due(wake)).isFalse();
    assertThat(turns(schedule, wake + 1, wake + 50))
        .hasSize(5)
        .allMatch(turn -> (turn - first) % 10 == 0);
  }

  @Test
  void everyPhaseIsAboutEquallyLikely() {
    RandomSource random = Seeded.source(6);
    Map<Long, Long> counts =
        Stream.generate(() -> turns(Schedule.periodic(PERIOD, 0, random), 0, 10).get(0))
            .limit(10_000)
            .collect(Collectors.groupingBy(turn -> turn, Collectors.counting()));

    // Five standard deviations of a count are 150.
    assertThat(counts.values()).hasSize(10).allMatch(count -> Math.abs(count - 1000) < 150);
  }

  private static List<Long> turns(Schedule schedule, long fromMs, long toMs) {
    return LongStream.rangeClosed(fromMs, toMs).filter(schedule::due).boxed().toList();
  }
}
