package org.meshaudit.spark.internal;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Breakdown;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.target.TargetException;

/**
 * What a task returns. A broken target or plugin is a value and not an exception, or Spark would
 * try again until a target that only sometimes crashes got a verdict.
 *
 * @param brokenIn the experiment in which the target crashed or hung, if it did
 */
record Reply(List<List<Tally>> tallies, @Nullable String error, @Nullable Integer brokenIn)
    implements Serializable {
  List<List<Tally>> orThrow() {
    if (brokenIn != null) {
      throw new Breakdown(brokenIn, new TargetException("On a Spark executor: " + error));
    } else if (error != null) {
      throw new BadInputException("On a Spark executor: " + error);
    }
    return tallies;
  }
}
