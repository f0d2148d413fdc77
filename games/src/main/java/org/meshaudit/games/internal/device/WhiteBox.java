package org.meshaudit.games.internal.device;

import java.util.Optional;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;

/** A target whose construction is known, so that white-box checks apply to it. */
public interface WhiteBox extends Target {
  Blueprint blueprint();

  static Optional<Blueprint> blueprintOf(Target target) {
    return target instanceof WhiteBox known ? Optional.of(known.blueprint()) : Optional.empty();
  }

  @Override
  default Session open() {
    return new NodeSession(blueprint());
  }
}
