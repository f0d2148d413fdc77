package org.meshaudit.traces.internal.chain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The longest track that some clues give: one device under one address after another.
 *
 * @param trails in time order
 */
public record Chain(List<Trail> trails, List<Clue> clues) {
  private static final int SHOWN_ADDRESSES = 6;
  private static final int SHOWN_CLUES = 3;

  /** The bounds rest on a model of the bytes, which does not bear finer figures. */
  private static final double LEAST_CHANCE = 1e-12;

  private static final MathContext ONE_DIGIT_UP = new MathContext(1, RoundingMode.UP);

  /** Joins the clues that share an address, and leaves out those that add no address. */
  static List<Chain> join(List<Clue> clues) {
    Map<Trail, Trail> parents = new HashMap<>();
    List<Clue> needed = new ArrayList<>();
    for (Clue clue : clues) {
      Trail root = root(clue.trails().get(0), parents);
      boolean adds = clue.kind() == Clue.Kind.ADDRESS;
      for (Trail trail : clue.trails()) {
        Trail other = root(trail, parents);
        if (!other.equals(root)) {
          parents.put(other, root);
          adds = true;
        }
      }
      if (adds) {
        needed.add(clue);
      }
    }
    Map<Trail, List<Clue>> byRoot =
        needed.stream()
            .collect(
                Collectors.groupingBy(
                    clue -> root(clue.trails().get(0), parents),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return byRoot.values().stream()
        .map(Chain::of)
        .filter(Chain::followsDevice)
        .sorted(Comparator.comparingLong(Chain::micros).reversed())
        .toList();
  }

  public long start() {
    return trails.stream().mapToLong(Trail::start).min().orElseThrow();
  }

  /** Returns for how long the device could be followed. */
  public long micros() {
    return trails.stream().mapToLong(Trail::end).max().orElseThrow() - start();
  }

  public boolean isSure() {
    return clues.stream().allMatch(Clue::isSure);
  }

  /** Returns a bound on the chance that any of its links is false. A lone address has none. */
  public double chance() {
    return trails.size() == 1
        ? 0
        : Math.min(1, Math.max(LEAST_CHANCE, clues.stream().mapToDouble(Clue::chance).sum()));
  }

  /** Says who could be followed, for how long, and by what. */
  public String describe() {
    String who = some(trails.stream().map(Trail::address).toList(), SHOWN_ADDRESSES, ", then ");
    String doubts =
        clues.stream()
            .map(Clue::doubt)
            .filter(doubt -> !doubt.isEmpty())
            .distinct()
            .map(doubt -> "; " + doubt)
            .collect(Collectors.joining());
    return "%s: followed for %d s by %s%s%s"
        .formatted(
            who,
            Math.round(micros() / 1e6),
            evidence(),
            trails.size() == 1
                ? ""
                : "; the chance of a false link is at most "
                    + BigDecimal.valueOf(chance()).round(ONE_DIGIT_UP).toString().replace('E', 'e'),
            doubts);
  }

  /** Returns the first few clues in words. */
  public String evidence() {
    return some(clues.stream().map(Clue::describe).distinct().toList(), SHOWN_CLUES, ", and by ");
  }

  private static Chain of(List<Clue> clues) {
    return new Chain(
        clues.stream()
            .flatMap(clue -> clue.trails().stream())
            .distinct()
            .sorted(Trail.IN_TIME)
            .toList(),
        clues);
  }

  /** Two sets that are joined for one lifetime give away no more than either address does. */
  private boolean followsDevice() {
    Trail endsFirst = Collections.min(trails, Comparator.comparingLong(Trail::end));
    return clues.stream().anyMatch(clue -> clue.kind() == Clue.Kind.ADDRESS)
        || trails.stream()
            .anyMatch(trail -> endsFirst.precedes(trail) || trails.get(0).precedes(trail));
  }

  private static Trail root(Trail trail, Map<Trail, Trail> parents) {
    Trail root = trail;
    for (Trail parent = parents.get(root); parent != null; parent = parents.get(root)) {
      parents.put(root, parents.getOrDefault(parent, parent));
      root = parent;
    }
    return root;
  }

  private static String some(List<String> all, int shown, String separator) {
    return all.stream().limit(shown).collect(Collectors.joining(separator))
        + (all.size() > shown ? " and " + (all.size() - shown) + " more" : "");
  }
}
