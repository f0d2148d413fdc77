package org.meshaudit.spark.internal;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.stats.Tally;

/**
 * What a task returns. A broken target or plugin is a value and not an exception, or Spark would
 * try again until a target that only sometimes crashes got a verdict.
 */
record Reply(List<List<Tally>> tallies, @Nullable String error) implements Serializable {
  List<List<Tally>> orThrow() {
    if (error != null) {
      throw new BadInputException("On a Spark executor: " + error);
    }
    return tallies;
  }
}
