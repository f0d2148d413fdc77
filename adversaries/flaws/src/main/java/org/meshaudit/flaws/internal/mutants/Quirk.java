package org.meshaudit.flaws.internal.mutants;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;

/** What one device does differently from its base. A step calls these in the order given here. */
interface Quirk {
  /** Returns the frames that the base gets to hear. */
  default List<Bytes> hear(List<Bytes> frames) {
    return frames;
  }

  default void onTurn(Occasion turn) {}

  default void onDeparture(Occasion departure) {}

  /** Returns what the user is shown of a message that the base accepted. */
  default Optional<Mail> onArrival(Occasion arrival) {
    return Optional.of(arrival.mail());
  }

  /** Has the last word on a step. */
  default Step finish(Step step) {
    return step;
  }

  /** Adds this device's framing to a frame from {@link Session#wrap}. */
  default Bytes frame(Bytes frame) {
    return frame;
  }

  default void onRestart() {}

  static Quirk dropping(Predicate<Occasion> drops) {
    return new Quirk() {
      @Override
      public Optional<Mail> onArrival(Occasion arrival) {
        return drops.test(arrival) ? Optional.empty() : Optional.of(arrival.mail());
      }
    };
  }

  static Step withBroadcast(Step step, List<Bytes> broadcast) {
    return new Step(broadcast, step.sent(), step.delivered());
  }

  static Step alsoDelivering(Step step, List<Mail> more) {
    return more.isEmpty()
        ? step
        : new Step(
            step.broadcast(),
            step.sent(),
            Stream.concat(step.delivered().stream(), more.stream()).toList());
  }
}
