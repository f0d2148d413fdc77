package org.meshaudit.games.internal.device;

import java.util.Optional;
import java.util.Set;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;

/** A target whose construction is known, so that white-box checks apply to it. */
public interface WhiteBox extends Target {
  Blueprint blueprint();

  /** Returns the ids of the properties that it claims beside the usual ones. */
  default Set<String> claims() {
    return Set.of();
  }

  static Optional<Blueprint> blueprintOf(Target target) {
    return target instanceof WhiteBox known ? Optional.of(known.blueprint()) : Optional.empty();
  }

  @Override
  default Set<Operation> operations() {
    return blueprint().parts().cipher() instanceof SignThenEncrypt
        ? Set.of(Operation.values())
        : Set.of(Operation.RESTART);
  }

  @Override
  default boolean storesAndForwards() {
    return blueprint().storesAndForwards();
  }

  @Override
  default Session open() {
    return new NodeSession(blueprint());
  }
}
