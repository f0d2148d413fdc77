package org.meshaudit.games.internal.run;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.meshaudit.games.internal.stats.Tally;

/**
 * The samples of one experiment between two looks.
 *
 * @param experiment its index in the plan
 * @param checks the ids of the checks that are still undecided, in the experiment's order
 */
public record Batch(int experiment, List<String> checks, long from, long to)
    implements Serializable {
  /** Cuts it into at most {@code pieces} runs of nearly equal length. */
  public List<Batch> split(int pieces) {
    long count = Math.min(pieces, to - from);
    return LongStream.range(0, count)
        .mapToObj(
            i ->
                new Batch(
                    experiment,
                    checks,
                    from + (to - from) * i / count,
                    from + (to - from) * (i + 1) / count))
        .toList();
  }

  /** Adds two lists of tallies, check by check. */
  public static List<Tally> sum(List<Tally> one, List<Tally> other) {
    return IntStream.range(0, one.size()).mapToObj(i -> one.get(i).plus(other.get(i))).toList();
  }
}
