package org.meshaudit.flaws.internal.selftest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.meshaudit.flaws.internal.Flaw;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.target.Target;

/**
 * Runs every detector against every target with a cap on trials, then lifts the cap just where a
 * question is left open: a flaw that survived, or a detector that caught nothing.
 *
 * @param timing says whether opening takes longer on a target when a message is ours
 * @param log hears the name of each piece of work as it starts
 */
public record Selftest(
    Catalogue catalogue, Runner runner, long seed, Predicate<Target> timing, Consumer<String> log) {
  /** What an advantage of 1 takes to show. */
  private static final int GUESS_CAP = 48;

  /** One win is enough, so most flaws show in the first few trials. */
  private static final int WIN_CAP = 16;

  /** These get a whole quick audit, and must pass it. Other sound targets must only not fail. */
  static final Set<String> SOUND_VARIANTS = Set.of("simple", "jittery", "sender-in-clear");

  private static final int SUSPECTS = 4;
  private static final double PROMISING = 0.2;

  /** Returns what was found on each target. Idle detectors are pursued if {@code isWhole}. */
  public Scorecard run(List<Target> targets, boolean isWhole) {
    List<TargetResults> specimens = new ArrayList<>();
    for (Target target : targets) {
      log.accept("[" + (specimens.size() + 1) + "/" + targets.size() + "] " + target.name());
      specimens.add(examine(target));
    }
    if (isWhole) {
      new Scorecard(specimens, true).idleDetectors().forEach(id -> pursue(id, specimens));
    }
    return new Scorecard(specimens, isWhole);
  }

  private TargetResults examine(Target target) {
    Flaw.Kind kind = target instanceof Flaw flaw ? flaw.kind() : null;
    TargetResults specimen =
        new TargetResults(target, Map.of(), kind == Flaw.Kind.TIMING && timing.test(target));
    if (SOUND_VARIANTS.contains(target.name())) {
      return audit(specimen, quick());
    }
    specimen = capped(specimen, measure -> measure != Measure.WIN, GUESS_CAP);
    specimen = capped(specimen, measure -> measure == Measure.WIN, WIN_CAP);
    if (kind == null) {
      return specimen;
    }
    List<String> promising =
        specimen.results().values().stream()
            .filter(
                result ->
                    result.verdict() == Verdict.INCONCLUSIVE
                        && result.advantage().estimate() >= PROMISING)
            .map(CheckResult::id)
            .toList();
    if (!specimen.isCaught() && !promising.isEmpty()) {
      specimen = audit(specimen, quick().withOnly(promising).withFailFast(true));
    }
    for (Options deeper : escalation(kind)) {
      specimen = specimen.isCaught() ? specimen : audit(specimen, deeper.withFailFast(true));
    }
    if (specimen.lacksBlame()) {
      specimen = audit(specimen, only("mconf/*").withFailFast(true));
    }
    if (specimen.isLearnable() && !specimen.isLearned()) {
      specimen =
          audit(
              specimen,
              only(kind == Flaw.Kind.COVER ? "cover/learned-*" : "mconf/learned-*")
                  .withFailFast(true));
    }
    return specimen;
  }

  /**
   * The likeliest game first, then all. A faint flaw is not one that the quick profile must see.
   */
  private List<Options> escalation(Flaw.Kind kind) {
    return switch (kind) {
      case CONFIDENTIALITY -> List.of(only("mconf/*"), quick());
      case COVER -> List.of(only("cover/*"), quick());
      case INTEGRITY -> List.of(only("mint/*", "replay/*"), quick());
      case DELIVERY -> List.of(only("delivery/*", "expiry/*"), quick());
      case FAINT -> List.of(quick(), only("mconf/*").withEpsilon(Profile.RELEASE.epsilon()));
      case TIMING -> List.of();
    };
  }

  /** Gives a detector its full budget on the flaws where it came nearest. */
  private void pursue(String id, List<TargetResults> specimens) {
    log.accept("more trials for " + id);
    ToDoubleFunction<TargetResults> promise =
        each -> requireNonNull(each.results().get(id)).advantage().estimate();
    List<TargetResults> suspects =
        specimens.stream()
            .filter(
                each ->
                    each.flaw().isPresent()
                        && requireNonNull(each.results().get(id)).verdict() == Verdict.INCONCLUSIVE)
            .sorted(Comparator.comparingDouble(promise).reversed())
            .limit(SUSPECTS)
            .toList();
    for (TargetResults suspect : suspects) {
      TargetResults deeper = audit(suspect, only(id));
      specimens.set(specimens.indexOf(suspect), deeper);
      if (deeper.failures().stream().anyMatch(result -> result.id().equals(id))) {
        return;
      }
    }
  }

  private TargetResults capped(TargetResults specimen, Predicate<Measure> which, int cap) {
    List<String> ids =
        new Plan(catalogue, specimen.target(), quick())
            .checks().stream().filter(check -> which.test(check.measure())).map(Check::id).toList();
    return ids.isEmpty() ? specimen : audit(specimen, quick().withOnly(ids).withMaxTrials(cap));
  }

  private TargetResults audit(TargetResults specimen, Options options) {
    return specimen.with(runner.run(new Plan(catalogue, specimen.target(), options)));
  }

  private Options only(String... globs) {
    return quick().withOnly(List.of(globs));
  }

  private Options quick() {
    return Options.of(Profile.QUICK, seed);
  }
}
