package org.meshaudit.flaws.internal;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;

/** Another target, with its sessions wrapped. */
record Changed(Target base, UnaryOperator<Session> wrapper) implements Target {
  /** Returns the base, were it to say something else of itself. */
  static Target declaring(Target base, UnaryOperator<Traits> change) {
    return new Changed(
        base,
        real ->
            new ForwardingSession(real) {
              @Override
              public Traits hello() {
                return change.apply(super.hello());
              }
            });
  }

  @Override
  public String name() {
    return "changed";
  }

  @Override
  public Set<Operation> operations() {
    return base.operations();
  }

  @Override
  public Session open() {
    return wrapper.apply(base.open());
  }
}
