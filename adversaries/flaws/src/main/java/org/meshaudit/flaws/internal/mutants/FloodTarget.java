package org.meshaudit.flaws.internal.mutants;

import java.util.Set;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;

/** A sound messenger with no public-key operation for a message, so that long trials are cheap. */
final class FloodTarget implements Target {
  @Override
  public String name() {
    return "flood";
  }

  @Override
  public String description() {
    return "Sound: a small, fast messenger with pairwise keys, dummies and flooding.";
  }

  @Override
  public Set<Operation> operations() {
    return Set.of(Operation.values());
  }

  @Override
  public Session open() {
    return new FloodSession();
  }
}
