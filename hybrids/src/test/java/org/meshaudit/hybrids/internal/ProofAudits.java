package org.meshaudit.hybrids.internal;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.meshaudit.flaws.internal.Flaw;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Progress;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;

/** Small audits of the registered targets. */
public final class ProofAudits {
  public static final Catalogue ALL = Catalogue.load();
  public static final Options QUICK = Options.of(Profile.QUICK, 1);

  private ProofAudits() {}

  public static WhiteBox target(String name) {
    return (WhiteBox) ALL.target(name);
  }

  public static TrialContext context(String target) {
    return new TrialContext(OpenTarget.open(target(target), Coins.of(0)), Coins.of(1));
  }

  public static Set<Blame.Cause> causes(String flaw) {
    return ((Flaw) ALL.target(flaw)).causes();
  }

  public static Strategy strategy(String id) {
    return ALL.strategies().stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
  }

  /** Returns the same devices, with nothing known of how they are built. */
  public static Target blackBox(String name) {
    record Opaque(String name) implements Target {
      @Override
      public Session open() {
        return target(name).open();
      }
    }
    return new Opaque(name);
  }

  public static CheckResult check(String target, String id) {
    return check(ALL, target(target), QUICK, id);
  }

  public static CheckResult check(Catalogue catalogue, Target target, Options options, String id) {
    return run(catalogue, target, options.withOnly(List.of(id)), 1).check(id);
  }

  public static Report run(Catalogue catalogue, Target target, Options options, int threads) {
    return new Runner(threads, Duration.ofMinutes(1), Progress.SILENT)
        .run(new Plan(catalogue, target, options));
  }
}
