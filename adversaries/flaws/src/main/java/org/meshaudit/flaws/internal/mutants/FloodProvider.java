package org.meshaudit.flaws.internal.mutants;

import java.util.List;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;

/** Offers {@code flood}. */
public final class FloodProvider implements TargetProvider {
  @Override
  public List<Target> targets() {
    return List.of(new FloodTarget());
  }
}
