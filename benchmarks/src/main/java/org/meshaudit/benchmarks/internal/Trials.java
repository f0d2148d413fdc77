package org.meshaudit.benchmarks.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.run.Batch;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.stats.Tally;

/** The first samples of one check, played in turn as an audit plays them. */
final class Trials implements AutoCloseable {
  static final String TRIANGULATION = "mconf/triangulation";
  static final int SAMPLES = 32;

  private final Plan plan;
  private final OpenTarget opened;
  private final int experiment;
  private final List<String> checks;
  private int played;

  Trials(Blueprint blueprint, String check) {
    checks = List.of(check);
    plan = plan(blueprint, Options.of(Profile.QUICK, 1).withOnly(checks));
    opened = OpenTarget.open(plan.request().target(), Coins.of(1));
    experiment =
        IntStream.range(0, plan.experiments().size())
            .filter(index -> !plan.checks(index).isEmpty())
            .findFirst()
            .orElseThrow();
  }

  static Plan plan(Blueprint blueprint, Options options) {
    return new Plan(Catalogue.load(), blueprint.named("hardened", ""), options);
  }

  /** Returns a plan that plays exactly {@code trials} of triangulation, with an audit's looks. */
  static Plan undecidable(long trials) {
    return plan(
        Blueprint.HARDENED,
        Options.of(Profile.QUICK, 1)
            .withOnly(List.of(TRIANGULATION))
            .withEpsilon(1e-6)
            .withMaxTrials(trials));
  }

  /** Plays one sample, which in a guessing game is two trials. */
  List<Tally> next() {
    int index = played++ % SAMPLES;
    return plan.play(new Batch(experiment, checks, index, index + 1), index, opened);
  }

  @Override
  public void close() {
    opened.close();
  }
}
