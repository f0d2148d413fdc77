package org.meshaudit.flaws.internal.selftest;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.internal.run.CheckResult;

/**
 * The judgement of a selftest.
 *
 * @param isWhole whether every target was tried, so that each detector should have caught something
 */
public record Scorecard(List<TargetResults> targets, boolean isWhole) {
  /** Returns the ids of the checks that can decide a verdict. */
  public List<String> detectors() {
    return targets.stream()
        .flatMap(each -> each.results().values().stream())
        .filter(result -> !result.check().knownLimit())
        .map(CheckResult::id)
        .distinct()
        .toList();
  }

  List<String> idleDetectors() {
    Set<String> busy =
        flawed()
            .flatMap(each -> each.failures().stream())
            .map(CheckResult::id)
            .collect(Collectors.toSet());
    return detectors().stream().filter(id -> !busy.contains(id)).toList();
  }

  /** Returns what is wrong with how the suite treated one target. */
  public static Optional<String> problem(TargetResults found) {
    String name = found.target().name();
    if (!found.unpassed().isEmpty()) {
      return Optional.of(
          (found.flaw().isEmpty() ? "The sound target " : "The target ")
              + name
              + " did not pass "
              + String.join(", ", found.unpassed())
              + ".");
    }
    if (found.flaw().isEmpty()) {
      return Optional.empty();
    }
    if (!found.isCaught()) {
      return Optional.of(
          "The flaw "
              + name
              + " survived"
              + (found.missedBy().isEmpty() ? "" : " " + String.join(", ", found.missedBy()))
              + ".");
    }
    return found.needsBlame() && !found.isBlamedRightly()
        ? Optional.of(
            "The flaw "
                + name
                + " was blamed on "
                + found.blame()
                + ", not on "
                + new TreeSet<>(found.flaw().orElseThrow().causes())
                + ".")
        : Optional.empty();
  }

  public List<String> problems() {
    return Stream.concat(
            targets.stream().flatMap(each -> problem(each).stream()),
            isWhole
                ? idleDetectors().stream().map(id -> "The detector " + id + " caught nothing.")
                : Stream.empty())
        .toList();
  }

  public String summary() {
    List<TargetResults> sound = targets.stream().filter(each -> each.flaw().isEmpty()).toList();
    int detectors = detectors().size();
    return String.join(
            ", ",
            share(flawed().toList(), TargetResults::isCaught) + " flaws caught",
            share(sound, each -> problem(each).isEmpty()) + " sound targets cleared",
            (detectors - idleDetectors().size()) + " of " + detectors + " detectors caught a flaw",
            share(
                    flawed().filter(TargetResults::needsBlame).toList(),
                    TargetResults::isBlamedRightly)
                + " blamed rightly",
            share(flawed().filter(TargetResults::isLearnable).toList(), TargetResults::isLearned)
                + " leaks found by learning alone")
        + ".";
  }

  private Stream<TargetResults> flawed() {
    return targets.stream().filter(each -> each.flaw().isPresent());
  }

  private static String share(List<TargetResults> all, Predicate<TargetResults> good) {
    return all.stream().filter(good).count() + " of " + all.size();
  }
}
