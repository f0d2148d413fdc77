package org.meshaudit.games.internal;

import java.util.List;

/** A target that has been checked before the audit, as one behind the bridge has. */
public interface Doubted {
  /** Returns what that check found suspicious. */
  List<Warning> warnings();
}
