package org.meshaudit.flaws.internal.mutants;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;

/** A target whose sessions are those of its base, wrapped. */
record MutatedTarget(String name, String description, Target base, UnaryOperator<Session> wrapper)
    implements Target {
  @Override
  public Set<Operation> operations() {
    return base.operations();
  }

  @Override
  public boolean storesAndForwards() {
    return base.storesAndForwards();
  }

  @Override
  public Session open() {
    return wrapper.apply(base.open());
  }
}
