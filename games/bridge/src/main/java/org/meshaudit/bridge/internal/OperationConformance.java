package org.meshaudit.bridge.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.bridge.internal.ConformanceTrial.Side;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.protocol.Bytes;

/**
 * The part of the conformance check that asks for each optional operation that a target lists.
 * Whether an answer has its effect is for the survey to find.
 */
final class OperationConformance {
  private final Session session;
  private final ConformanceTrial trial;
  private final Side sender;
  private final List<Warning> warnings = new ArrayList<>();

  /** What device 1 unwrapped from the message of device 0. */
  private Optional<Bytes> inner = Optional.empty();

  private OperationConformance(Session session) {
    this.session = session;
    trial = ConformanceTrial.play(session);
    sender = trial.sides().get(0);
  }

  /** Returns the warnings, or throws a {@link TargetException} for an operation not served. */
  static List<Warning> check(Session session, Set<Operation> listed) {
    if (listed.isEmpty()) {
      return List.of();
    }
    OperationConformance check = new OperationConformance(session);
    ifListed(listed, Operation.UNWRAP, check::unwrap);
    ifListed(listed, Operation.WRAP, check::wrap);
    ifListed(listed, Operation.RESTART, check::restart);
    return check.warnings;
  }

  private static void ifListed(Set<Operation> listed, Operation operation, Runnable check) {
    try {
      if (listed.contains(operation)) {
        check.run();
      }
    } catch (TargetException e) {
      throw new TargetException(
          "The target lists '"
              + operation
              + "' in the 'ops' of 'hello', and broke when it was tried. Serve it, or take it off"
              + " the list.\n"
              + e.getMessage(),
          e);
    }
  }

  private void unwrap() {
    Optional<Bytes> genuine = sender.sent().stream().findFirst().map(Mail::ciphertext);
    inner = session.unwrap(1, genuine.orElse(Bytes.EMPTY));

    // The games also ask for what was not written to the device.
    session.unwrap(1, Bytes.of((byte) 1));
  }

  private void wrap() {
    session.wrap(1, sender.key(), inner.orElse(sender.text()));
  }

  private void restart() {
    session.restart(1, trial.endMs());
    List<Side> after = trial.playOn(session);
    if (stopped(after, 0, 1)) {
      warnings.add(
          Warning.of(
              "A device did not get a new message after 'restart'. Keep its keys and its friends.",
              Property.DELIVERY));
    }
    if (stopped(after, 1, 0)) {
      warnings.add(
          Warning.of(
              "A new message from a device did not arrive after its 'restart'. Keep its keys, its"
                  + " friends and any counter that they check.",
              Property.DELIVERY));
    }
  }

  /** A message that did not arrive before the restart has its warning already. */
  private boolean stopped(List<Side> after, int from, int to) {
    return !trial.sides().get(to).arrivalsFrom(trial.sides().get(from)).isEmpty()
        && after.get(to).arrivalsFrom(after.get(from)).isEmpty();
  }
}
