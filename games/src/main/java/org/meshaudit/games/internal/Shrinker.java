package org.meshaudit.games.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Makes a failing case smaller, for as long as it still fails and a budget of attempts lasts. */
public final class Shrinker<T> {
  private final Predicate<T> stillFails;
  private T smallest;
  private int attempts;

  public Shrinker(T failing, Predicate<T> stillFails, int attempts) {
    smallest = failing;
    this.stillFails = stillFails;
    this.attempts = attempts;
  }

  public T smallest() {
    return smallest;
  }

  /** Keeps {@code candidate} if it fails too, and returns whether it did. */
  public boolean offer(T candidate) {
    boolean better = !candidate.equals(smallest) && attempts-- > 0 && stillFails.test(candidate);
    if (better) {
      smallest = candidate;
    }
    return better;
  }

  /** Drops halves of a list, then quarters, down to single items, each time from the end. */
  public <I> void drop(Function<T, List<I>> items, BiFunction<T, List<I>, T> withItems) {
    for (int size = items.apply(smallest).size(); size > 1 && attempts > 0; ) {
      size = (size + 1) / 2;
      for (int end = items.apply(smallest).size(); end > 0 && attempts > 0; end -= size) {
        List<I> kept = new ArrayList<>(items.apply(smallest));
        kept.subList(Math.max(0, end - size), end).clear();
        offer(withItems.apply(smallest, kept));
      }
    }
  }

  /**
   * Bisects for the least value of a number, from {@code least} up to its present {@code value}.
   */
  public void lower(int least, int value, BiFunction<T, Integer, T> withValue) {
    int passes = least - 1;
    for (int fails = value, next = least; fails - passes > 1; next = (passes + fails + 1) / 2) {
      if (offer(withValue.apply(smallest, next))) {
        fails = next;
      } else {
        passes = next;
      }
    }
  }
}
