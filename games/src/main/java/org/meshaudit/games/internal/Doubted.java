package org.meshaudit.games.internal;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.target.TargetException;

/** A target that has been checked before the audit, as one behind the bridge has. */
public interface Doubted {
  /** Returns what that check found suspicious. */
  List<Warning> warnings();

  /** Returns how it broke over a frame in that check, if it did. The audit then ends with that. */
  Optional<TargetException> crash();
}
