package org.meshaudit.games.internal.play;

import java.util.Optional;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.strategy.Message;

/** What the challenger sends for a query. The bit b chooses between two; a hybrid is another. */
@FunctionalInterface
public interface World {
  World ZERO = Query::zero;
  World ONE = Query::one;

  Optional<Message> choose(Query query);
}
