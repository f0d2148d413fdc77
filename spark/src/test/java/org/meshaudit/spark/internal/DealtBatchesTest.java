package org.meshaudit.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.meshaudit.games.internal.run.Batch;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.internal.stats.Tally;

final class DealtBatchesTest {
  @Property(seed = "1", tries = 200)
  void everySampleIsPlayedOnceOnAnyNumberOfTasks(
      @ForAll @Size(min = 1, max = 6) List<@IntRange(min = 1, max = 90) Integer> lengths,
      @ForAll @IntRange(min = 1, max = 200) int tasks) {
    List<Batch> batches =
        IntStream.range(0, lengths.size())
            .mapToObj(i -> new Batch(3 * i, List.of("mconf/any"), 40, 40 + lengths.get(i)))
            .toList();

    DealtBatches wave = DealtBatches.deal(batches, tasks);

    assertThat(wave.hands()).hasSizeLessThanOrEqualTo(tasks).noneMatch(List::isEmpty);
    assertThat(wave.gather(wave.hands().stream().map(DealtBatchesTest::play).toList()))
        .isEqualTo(play(batches));
  }

  private static List<List<Tally>> play(List<Batch> batches) {
    return batches.stream()
        .map(
            batch ->
                List.of(
                    LongStream.range(batch.from(), batch.to())
                        .mapToObj(
                            i ->
                                Tally.of(
                                    i,
                                    (int) ((i + batch.experiment()) % 3) - 1,
                                    new Effort(0, 0, "", i, 0, 2 * i, i)))
                        .reduce(Tally.EMPTY, Tally::plus)))
        .toList();
  }
}
