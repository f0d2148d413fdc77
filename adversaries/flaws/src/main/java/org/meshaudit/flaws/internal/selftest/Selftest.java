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
import java.util.stream.Collectors;
import org.meshaudit.flaws.internal.Flaw;
import org.meshaudit.flaws.internal.Planted;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Property;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.target.Target;

/**
 * Runs a flaw's own detectors, or else all but the search with a cap on trials. It then lifts the
 * cap just where a question is left open: a flaw that survived, or a detector that caught nothing.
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

  /** These must pass at the quick profile's bounds, and other sound targets at those below. */
  private static final Set<String> SOUND_VARIANTS = Set.of("simple", "jittery", "sender-in-clear");

  private static final Map<Measure, Double> LOOSE_BOUNDS =
      Map.of(Measure.GUESS, 0.25, Measure.WIN, 0.05, Measure.COUPLED, 0.01);
  private static final double LOOSE_EFFORT = 0.2;

  private static final int SUSPECTS = 4;
  private static final double PROMISING = 0.2;

  /** Returns what was found on each target. Idle detectors are pursued if {@code isWhole}. */
  public Scorecard run(List<Target> targets, boolean isWhole) {
    List<TargetResults> all = new ArrayList<>();
    for (Target target : targets) {
      log.accept("[" + (all.size() + 1) + "/" + targets.size() + "] " + target.name());
      all.add(examine(target));
    }
    if (isWhole) {
      new Scorecard(all, true).idleDetectors().forEach(id -> pursue(id, all));
    }
    return new Scorecard(all, isWhole);
  }

  private TargetResults examine(Target target) {
    Flaw.Kind kind = target instanceof Planted flaw ? flaw.kind() : null;
    TargetResults found =
        new TargetResults(target, Map.of(), kind == Flaw.Kind.TIMING && timing.test(target));
    if (kind == null) {
      return audit(
          found,
          SOUND_VARIANTS.contains(target.name())
              ? quick().withSearchEffort(LOOSE_EFFORT)
              : loose(target));
    }
    List<String> kept = ((Planted) target).keeps().stream().map(Object::toString).toList();
    if (!kept.isEmpty()) {
      found = audit(found, loose(target).withOnly(kept));
    }
    if (!found.missedBy().isEmpty()) {
      found = audit(found, quick().withOnly(found.missedBy()));
    } else if (kind != Flaw.Kind.TIMING) {
      found =
          capped(
              found,
              check -> check.measure() == Measure.GUESS || check.measure() == Measure.COUPLED,
              GUESS_CAP);
      found = capped(found, check -> check.measure() == Measure.WIN, WIN_CAP);
    }
    List<String> promising =
        found.results().values().stream()
            .filter(
                result ->
                    result.verdict() == Verdict.INCONCLUSIVE
                        && result.advantage().estimate() >= PROMISING)
            .map(CheckResult::id)
            .toList();
    if (!found.isCaught() && !promising.isEmpty()) {
      found = audit(found, quick().withOnly(promising).withFailFast(true));
    }
    for (Options deeper : escalation(kind)) {
      found = found.isCaught() ? found : audit(found, deeper.withFailFast(true));
    }
    if (found.lacksBlame()) {
      found = audit(found, only("mconf/*").withFailFast(true));
    }
    if (found.isLearnable() && !found.isLearned()) {
      found =
          audit(
              found,
              only(kind == Flaw.Kind.COVER ? "cover/learned-*" : "mconf/learned-*")
                  .withFailFast(true));
    }
    return found;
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
      case TIMING, HISTORY -> List.of();
    };
  }

  /** Gives a detector its full budget on the flaws where it came nearest. */
  private void pursue(String id, List<TargetResults> all) {
    log.accept("more trials for " + id);
    ToDoubleFunction<TargetResults> promise =
        each -> requireNonNull(each.results().get(id)).advantage().estimate();
    List<TargetResults> suspects =
        all.stream()
            .filter(
                each ->
                    each.flaw().isPresent()
                        && each.results().containsKey(id)
                        && requireNonNull(each.results().get(id)).verdict() == Verdict.INCONCLUSIVE)
            .sorted(Comparator.comparingDouble(promise).reversed())
            .limit(SUSPECTS)
            .toList();
    for (TargetResults suspect : suspects) {
      TargetResults deeper = audit(suspect, only(id));
      all.set(all.indexOf(suspect), deeper);
      if (deeper.failures().stream().anyMatch(result -> result.id().equals(id))) {
        return;
      }
    }
  }

  private TargetResults capped(TargetResults found, Predicate<Check> which, int cap) {
    List<String> ids =
        new Plan(catalogue, found.target(), quick())
            .checks().stream()
                .filter(which)
                .filter(check -> bearsOn(check.property(), found.target()))
                .map(Check::id)
                .toList();
    return ids.isEmpty() ? found : audit(found, quick().withOnly(ids).withMaxTrials(cap));
  }

  private TargetResults audit(TargetResults found, Options options) {
    List<String> all =
        catalogue.properties().stream()
            .filter(each -> bearsOn(each, found.target()))
            .map(Object::toString)
            .toList();
    return found.with(
        runner.run(
            new Plan(
                catalogue,
                found.target(),
                options.only().isEmpty() ? options.withOnly(all) : options)));
  }

  /** Every variant of hardened can be tracked, and that must not pass for catching its flaw. */
  private static boolean bearsOn(SecurityProperty property, Target target) {
    return property instanceof Property
        || (target instanceof WhiteBox known && known.claims().contains(property.toString()));
  }

  private Options loose(Target target) {
    return quick()
        .withSearchEffort(LOOSE_EFFORT)
        .withEpsilons(
            new Plan(catalogue, target, quick())
                .checks().stream()
                    .filter(check -> LOOSE_BOUNDS.containsKey(check.measure()))
                    .collect(
                        Collectors.toMap(
                            Check::id, check -> LOOSE_BOUNDS.getOrDefault(check.measure(), 0.0))));
  }

  private Options only(String... globs) {
    return quick().withOnly(List.of(globs));
  }

  private Options quick() {
    return Options.of(Profile.QUICK, seed);
  }
}
