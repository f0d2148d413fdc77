package org.meshaudit.games.target;

import java.util.Set;

/** An implementation of a mesh messenger. The challengers know nothing of it but its sessions. */
public interface Target {
  /** Returns the name that {@code --target} selects and that reports show. */
  String name();

  /** Returns one sentence for {@code meshaudit list targets}. */
  default String description() {
    return "";
  }

  /** Returns which of the optional operations its sessions serve. Each lets more be tested. */
  default Set<Operation> operations() {
    return Set.of();
  }

  /** Returns the names of the other optional requests that it serves, which games define. */
  default Set<String> requests() {
    return Set.of();
  }

  /** Returns whether a message reaches a neighbour that arrives later. It is then held to that. */
  default boolean storesAndForwards() {
    return false;
  }

  /** Starts a session that shares no state with any other. Each worker thread opens its own. */
  Session open();
}
