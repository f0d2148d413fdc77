package org.meshaudit.flaws.internal;

import java.util.List;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.target.Target;

/** Runs single checks with every built-in strategy at hand. */
final class Audits {
  static final Catalogue CATALOGUE = Catalogue.load();

  private Audits() {}

  static Report audit(Target target, Options options, String... only) {
    return Runner.onAllCores().run(new Plan(CATALOGUE, target, options.withOnly(List.of(only))));
  }

  static CheckResult check(String id, Target target, Options options) {
    return audit(target, options, id).check(id);
  }

  /** Plays a conversation whose lines are parted by semicolons, as {@code conversation/file}. */
  static Report play(Target target, String lines) {
    String text = "meshaudit-conversation 1\n" + lines.replace(';', '\n');
    return audit(
        target,
        Options.of(Profile.QUICK, 1)
            .withSearchEffort(0.1)
            .withConversations(List.of(new Options.SavedConversation("file", text))));
  }

  static CheckResult check(String id, String target) {
    return check(id, CATALOGUE.target(target), Options.of(Profile.QUICK, 1));
  }
}
