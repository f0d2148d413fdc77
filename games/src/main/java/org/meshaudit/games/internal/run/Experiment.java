package org.meshaudit.games.internal.run;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;

/** A scene, and the checks that share its trials. */
public interface Experiment {
  /** Returns the name that selects its coins. */
  String scene();

  List<Check> checks();

  /** Returns why the checks do not apply to this target, if they do not. */
  default Optional<String> obstacle() {
    return Optional.empty();
  }

  /**
   * Does what comes before scoring, such as training, with coins that no scored trial uses. What it
   * does for one check must not depend on which others are {@code selected}.
   */
  Sampler prepare(List<Check> selected, OpenTarget arena, Coins coins);

  /** Returns checks that are listed as not applicable. */
  static Experiment skipped(List<Check> checks, String reason) {
    record Skipped(String scene, List<Check> checks, Optional<String> obstacle)
        implements Experiment {
      @Override
      public Sampler prepare(List<Check> selected, OpenTarget arena, Coins coins) {
        throw new IllegalStateException(scene + " does not apply");
      }
    }
    return new Skipped(checks.get(0).id(), checks, Optional.of(reason));
  }
}
