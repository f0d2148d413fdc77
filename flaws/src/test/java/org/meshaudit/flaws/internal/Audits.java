package org.meshaudit.flaws.internal;

import java.util.List;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.target.Target;

/** Runs single checks with every built-in strategy at hand. */
final class Audits {
  static final Catalogue CATALOGUE = Catalogue.load();

  private Audits() {}

  static CheckResult check(String id, Target target, Options options) {
    return Runner.onAllCores()
        .run(new Plan(CATALOGUE, target, options.withOnly(List.of(id))))
        .check(id);
  }

  static CheckResult check(String id, String target) {
    return check(id, CATALOGUE.target(target), Options.of(Profile.QUICK, 1));
  }
}
