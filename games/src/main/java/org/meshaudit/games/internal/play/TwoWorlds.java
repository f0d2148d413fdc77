package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.strategy.View;

/** A game with a hidden bit, and an adversary's moves in it. All such games are scored here. */
@FunctionalInterface
public interface TwoWorlds {
  /** Two trials with the same coins, which differ only in what the bit chose. */
  record Twins(Trial zero, Trial one, long index) {
    /** Twins of which either overran score 0. That favours neither world. */
    public int difference(Predicate<View> guess) {
      return overran() ? 0 : Boolean.compare(one.output(guess), zero.output(guess));
    }

    public boolean overran() {
      return zero.overran() || one.overran();
    }

    /** Returns whether both were played to their end, and the adversary saw a difference. */
    public boolean differ() {
      return !zero.aborted() && !one.aborted() && !overran() && !lookAlike();
    }

    public Tally score(Predicate<View> guess) {
      return Tally.of(index, difference(guess), effort());
    }

    public Effort effort() {
      return zero.effort().plus(one.effort());
    }

    public boolean count() {
      return zero.counts() && one.counts();
    }

    /** Returns whether the adversary saw the very same in both. */
    public boolean lookAlike() {
      return zero.transcript().abort().equals(one.transcript().abort())
          && ((ViewLog) zero.view()).isSameAs((ViewLog) one.view());
    }

    public List<Transcript> transcripts() {
      return List.of(zero.transcript(), one.transcript());
    }
  }

  /** Plays one trial. Whoever compares two of them gets them from {@link #twins}. */
  Trial play(boolean b, TrialContext context);

  /**
   * Plays the worlds in a random order. Whatever a target or a strategy carries from one trial to
   * the next is then as likely to favour either world, and cannot pass for a leak.
   */
  default Twins twins(TrialContext context) {
    boolean oneFirst = context.coins().fork(Purpose.ORDER).nextBoolean();
    Trial first = play(oneFirst, context);
    Trial second = play(!oneFirst, context);
    if (first.transcript().feeding().mayHaveParted(second.transcript().feeding())) {
      first = Trial.of(first.transcript().endedBy(Overrun.RETRIES), Optional.empty());
      second = Trial.of(second.transcript().endedBy(Overrun.RETRIES), Optional.empty());
    }
    return oneFirst
        ? new Twins(second, first, context.index())
        : new Twins(first, second, context.index());
  }

  /** Scores a guess on up to {@code pairs} fresh twins, until the tally is {@code enough}. */
  default Tally score(
      Predicate<View> guess, TrialContext context, long pairs, Predicate<Tally> enough) {
    Tally tally = Tally.EMPTY;
    while (tally.samples() < pairs && !enough.test(tally)) {
      tally = tally.plus(twins(context.sample(tally.samples())).score(guess));
    }
    return tally;
  }
}
