package org.meshaudit.games.internal.run;

import java.util.List;
import org.meshaudit.games.internal.stats.Tally;

/** Where samples are played. The tallies are the same wherever that is. */
@FunctionalInterface
public interface Workers {
  /** Returns for each batch a tally for each of its checks, or throws a {@link Breakdown}. */
  List<List<Tally>> play(List<Batch> batches);
}
