package org.meshaudit.games.target;

import java.util.Locale;

/** What a target's sessions may offer beyond the operations that all have. */
public enum Operation {
  /** {@link Session#restart}. */
  RESTART,
  /** {@link Session#unwrap}. */
  UNWRAP,
  /** {@link Session#wrap}. */
  WRAP;

  /** Returns its name on the bridge. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  TargetException notOffered() {
    return new TargetException("the target lists the operation '" + this + "' and lacks it");
  }
}
