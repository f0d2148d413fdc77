package org.meshaudit.games.target;

/** An implementation of a mesh messenger. The challengers know nothing of it but its sessions. */
public interface Target {
  /** Returns the name that {@code --target} selects and that reports show. */
  String name();

  /** Returns one sentence for {@code meshaudit list targets}. */
  default String description() {
    return "";
  }

  /** Starts a session that shares no state with any other. Each worker thread opens its own. */
  Session open();
}
