package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.Shrinker;
import org.meshaudit.games.target.TargetException;

/**
 * All that a trial follows from, beside its game and its adversary.
 *
 * @param index the number of its sample
 * @param cuts the numbers of the adversary's moves that are left out, to shrink it
 * @param redraw above 0, the honest devices get other seeds while the adversary keeps her coins
 */
public record TrialContext(
    OpenTarget opened, Coins coins, long index, Set<Integer> cuts, int redraw) {
  public TrialContext(OpenTarget opened, Coins coins) {
    this(opened, coins, 0, Set.of(), 0);
  }

  public TrialContext fork(Purpose purpose) {
    return new TrialContext(opened, coins.fork(purpose), index, cuts, redraw);
  }

  public TrialContext sample(long number) {
    return new TrialContext(opened, coins.fork(number), number, cuts, redraw);
  }

  public TrialContext on(OpenTarget other) {
    return new TrialContext(other, coins, index, cuts, redraw);
  }

  TrialContext withOtherDevices(int number) {
    return new TrialContext(opened, coins, index, cuts, number);
  }

  Coins deviceCoins() {
    return redraw == 0
        ? coins.fork(Purpose.CHALLENGER)
        : coins.fork(Purpose.CHALLENGER).fork(redraw);
  }

  /**
   * Leaves out those of the first {@code moves} moves that the trial can do without. Any script can
   * be cut, since the cuts are made as it plays; one that then throws needed the move.
   */
  public TrialContext shrunk(int moves, int attempts, Predicate<TrialContext> stillFails) {
    Shrinker<List<Integer>> shrinker =
        new Shrinker<>(
            IntStream.range(0, moves).boxed().toList(),
            kept -> {
              try {
                return stillFails.test(keeping(kept, moves));
              } catch (TargetException e) {
                throw e;
              } catch (RuntimeException neededWhatWasCut) {
                return false;
              }
            },
            attempts);
    shrinker.drop(kept -> kept, (before, kept) -> kept);
    return keeping(shrinker.smallest(), moves);
  }

  private TrialContext keeping(List<Integer> kept, int moves) {
    Set<Integer> cut = IntStream.range(0, moves).boxed().collect(Collectors.toSet());
    kept.forEach(cut::remove);
    return new TrialContext(opened, coins, index, cut, redraw);
  }
}
