package org.meshaudit.flaws.internal;

import java.util.List;
import java.util.Set;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.target.Target;

/** A target that an audit must fail. Every other registered target is held to be sound. */
public interface Planted extends Target {
  Flaw.Kind kind();

  /** Returns what a failure in MCONF or MINT may rightly be blamed on. */
  Set<Blame.Cause> causes();

  /** Returns whether it can be found without knowing a wire format or a secret. */
  boolean isBlackBox();

  /** Returns checks that must each fail it. If there are none, any check will do. */
  List<String> detectors();

  /** Returns the properties that it has all the same, whose checks must pass. */
  default Set<Property> keeps() {
    return Set.of();
  }
}
