package org.meshaudit.games.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.internal.stats.StoppingRule;
import org.meshaudit.games.internal.stats.Tally;

/** One check on its way to a verdict. After a failure it goes on, to size the advantage. */
final class Scoring {
  /** If this many samples all test nothing, so will the rest. */
  private static final int IDLE_SAMPLES = 16;

  final int experiment;
  final Check check;
  private final Options options;
  private final List<Look> looks = new ArrayList<>();
  private StoppingRule rule;
  private Tally tally = Tally.EMPTY;
  private OptionalLong witness = OptionalLong.empty();
  private Optional<Verdict> verdict;
  private long sizedAt;
  private long expectedEnd;

  Scoring(Plan plan, int experiment, Check check) {
    this.experiment = experiment;
    this.check = check;
    options = plan.options();
    rule = plan.rule(check);
    verdict = rule.verdict(tally);
  }

  boolean isOpen() {
    return verdict.isEmpty() || tally.samples() < sizedAt;
  }

  boolean hasFailed() {
    return witness.isPresent();
  }

  long samples() {
    return tally.samples();
  }

  long nextLook() {
    return hasFailed() ? sizedAt : rule.nextLook(tally.samples());
  }

  /** Takes more samples. Another check of the scene may have ended the batch between our looks. */
  void add(Tally more) {
    long look = nextLook();
    tally = tally.plus(more);
    if (tally.samples() < look) {
      return;
    }
    long trials = look * check.measure().trialsPerSample();
    Advantage now = rule.advantage(tally);
    // Every look's bound holds at once, so a failure keeps the one that it was found with.
    double lower =
        hasFailed() ? Math.min(now.estimate(), looks.get(looks.size() - 1).advantage().lower()) : 0;
    looks.add(
        new Look(trials, new Advantage(now.estimate(), Math.max(now.lower(), lower), now.upper())));
    if (!hasFailed()) {
      boolean idle =
          look >= IDLE_SAMPLES && tally.effort().idle() >= trials && tally.up() + tally.down() == 0;
      verdict = idle ? Optional.of(Verdict.INCONCLUSIVE) : rule.verdict(tally);
      rule = rule.after(tally);
      if (verdict.equals(Optional.of(Verdict.FAIL))) {
        witness = tally.witness();
        long cap = options.maxTrials().orElse(Long.MAX_VALUE) / check.measure().trialsPerSample();
        sizedAt =
            check.measure().sizing() == 0
                ? 0
                : Math.min(cap, StoppingRule.lookAfter(look + check.measure().sizing() - 1));
      }
    }
  }

  /** Returns what samples cost, in a unit that roughly suits all games. */
  static double work(Tally played) {
    return (double) played.samples() + played.effort().rounds() + played.effort().messages();
  }

  /** Estimates the {@link #work} to the verdict, supposing that no advantage shows. */
  double workLeft() {
    long played = Math.max(1, tally.samples());
    if (hasFailed()) {
      expectedEnd = sizedAt;
    } else if (expectedEnd <= played) {
      long end = nextLook();
      while (end < rule.budget() && rule.verdict(balanced(end, played)).isEmpty()) {
        end = rule.nextLook(end);
      }
      expectedEnd = end;
    }
    return work(tally) / played * (expectedEnd - played);
  }

  double workInAll() {
    return work(tally) + workLeft();
  }

  /** Returns a tally as noisy as this one, whose scores cancel. */
  private Tally balanced(long samples, long played) {
    long each = (long) ((double) samples * (tally.up() + tally.down()) / (2 * played));
    return new Tally(samples, each, each, 0, 0, Effort.NONE);
  }

  CheckResult result() {
    CheckResult result =
        CheckResult.of(
            check,
            verdict.orElse(Verdict.INCONCLUSIVE),
            options.epsilonOf(check),
            looks,
            tally.effort());
    if (check.knownLimit()) {
      return result.with(Verdict.KNOWN_LIMIT, "");
    }
    return verdict.isEmpty()
        ? result.with(Verdict.INCONCLUSIVE, "The audit stopped at another check's failure.")
        : result.withLooks(result.looks(), witness);
  }
}
