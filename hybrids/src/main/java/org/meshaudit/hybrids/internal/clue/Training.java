package org.meshaudit.hybrids.internal.clue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.meshaudit.games.strategy.View;

/** Finds the threshold on one clue that best tells the second of two worlds from the first. */
public final class Training {
  /** A guess, and how it did on the examples that chose it. That is no test of it. */
  public record Fit(Threshold guess, Evidence evidence) {}

  private record Example(Map<String, Integer> first, Map<String, Integer> second) {}

  /** Of equally good clues the shortest is the most general. The rest keeps the order fixed. */
  private static final Comparator<Fit> BEST_FIRST =
      Comparator.comparingDouble((Fit fit) -> -fit.evidence().logWealth())
          .thenComparingInt(fit -> fit.guess().clue().length())
          .thenComparing(fit -> fit.guess().words());

  private final Function<View, Map<String, Integer>> clues;
  private final List<Example> examples = new ArrayList<>();
  private final Set<Threshold> candidates = new HashSet<>();

  public Training(Function<View, Map<String, Integer>> clues) {
    this.clues = clues;
  }

  /** Takes the views of two trials with the same coins. */
  public void add(View first, View second) {
    Example example = new Example(clues.apply(first), clues.apply(second));
    examples.add(example);
    Set<String> names = new HashSet<>(example.first().keySet());
    names.addAll(example.second().keySet());
    for (String name : names) {
      int before = example.first().getOrDefault(name, 0);
      int after = example.second().getOrDefault(name, 0);
      if (before != after) {
        candidates.add(new Threshold(clues, name, Math.max(before, after), after > before));
      }
    }
  }

  /** Returns nothing if no clue ever differed. */
  public Optional<Fit> best() {
    return candidates.stream().map(this::fit).min(BEST_FIRST);
  }

  /** Returns the guess that a clue is above its median in the first world. */
  public Threshold aboveUsual(String clue) {
    int median =
        examples.stream()
            .mapToInt(example -> example.first().getOrDefault(clue, 0))
            .sorted()
            .skip(examples.size() / 2)
            .findFirst()
            .orElse(0);
    return new Threshold(clues, clue, median + 1, true);
  }

  private Fit fit(Threshold guess) {
    Evidence evidence = Evidence.NONE;
    for (Example example : examples) {
      evidence = evidence.plus(guess.holds(example.first()), guess.holds(example.second()));
    }
    return new Fit(guess, evidence);
  }
}
