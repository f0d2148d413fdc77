package org.meshaudit.games.strategy;

import java.util.Set;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Target;

/**
 * An adversary, registered with {@link java.util.ServiceLoader}. One instance plays on many
 * threads, so it keeps no state, and it draws all its randomness from {@link Game#random}.
 */
public interface Strategy {
  /** Returns the check's id, {@code game/name}, in lower case with hyphens. */
  String id();

  /** Returns what the adversary does, in a sentence or two. A failure is explained with them. */
  String description();

  /**
   * Returns what a win breaks. A scene for a guessing game should vary that one secret. Unless this
   * is overridden, {@code mconf} is taken for the receiver, {@code cover} for activity and {@code
   * mint} for authenticity, and the other games have their own names. A scene that varies another
   * secret than the one it names here is refused. In a game that defines its property, leave this
   * be.
   */
  default Property property() {
    return Check.usualProperty(id());
  }

  /** Returns false where the strategy needs a wire format or a feature that the target lacks. */
  default boolean appliesTo(Target target) {
    return true;
  }

  /**
   * Returns the optional operations without which the strategy may still win, and a loss says too
   * little. Unless the target is seen to serve them, a pass is reported as not tested.
   */
  default Set<Operation> passNeeds() {
    return Set.of();
  }
}
