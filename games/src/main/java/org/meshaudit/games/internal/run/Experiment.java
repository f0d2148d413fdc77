package org.meshaudit.games.internal.run;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.meshaudit.games.internal.play.TrialContext;

/** A scene, and the checks that share its trials. */
public interface Experiment {
  /** Returns the name that selects its coins. */
  String scene();

  List<Check> checks();

  /** Does what comes before scoring, such as training, with coins that no scored trial uses. */
  Sampler prepare(Plan plan, TrialContext context);

  /** Returns checks that are listed as not applicable. */
  static Experiment skipped(List<Check> checks, String reason) {
    return new Skipped(checks.get(0).id(), checks, reason);
  }

  /** Returns the reason to skip what needs these optional requests. */
  static String lacking(Collection<?> requests) {
    return "To test this, have the target serve "
        + requests.stream().map(Object::toString).sorted().collect(Collectors.joining(" and "))
        + ".";
  }

  /** Checks that the target's kind rules out, before it is run. */
  record Skipped(String scene, List<Check> checks, String reason) implements Experiment {
    @Override
    public Sampler prepare(Plan plan, TrialContext context) {
      return Sampler.notApplicable(plan, reason);
    }
  }
}
