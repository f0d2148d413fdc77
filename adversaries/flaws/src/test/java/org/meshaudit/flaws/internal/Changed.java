package org.meshaudit.flaws.internal;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;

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

  /** What a test makes of one step, given the real step and what was heard. */
  interface Stepper extends BiFunction<Function<List<Bytes>, Step>, List<Bytes>, Step> {}

  /** Returns the base, with its steps going through a stepper that is new in each trial. */
  static Target stepping(Target base, Supplier<Stepper> steppers) {
    return new Changed(
        base,
        real ->
            new ForwardingSession(real) {
              private Stepper stepper = steppers.get();

              @Override
              public void reset() {
                stepper = steppers.get();
                super.reset();
              }

              @Override
              public Step step(int device, long nowMs, List<Bytes> heard) {
                return stepper.apply(frames -> super.step(device, nowMs, frames), heard);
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
