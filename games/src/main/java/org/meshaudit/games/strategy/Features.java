package org.meshaudit.games.strategy;

/** One way of turning a view into numbers, for a {@link Learner} to choose from. */
@FunctionalInterface
public interface Features {
  /** Takes the numbers of one view. What is not written counts as 0. */
  @FunctionalInterface
  interface Sheet {
    /**
     * Returns at least {@code width} counters to add to. The name says what one of them counts, as
     * in "the number of frames in round {i}" or "whether {bit} is set": a finding quotes it, with
     * the counter's index in place of {i}, or the bit of that index in place of {bit}.
     */
    int[] row(String name, int width);

    default void add(String name, int amount) {
      row(name, 1)[0] += amount;
    }
  }

  void measure(View view, Sheet sheet);

  /** Returns on how many pairs of trials to measure at most. A blatant leak shows in 40. */
  default int mostPairs() {
    return Integer.MAX_VALUE;
  }
}
