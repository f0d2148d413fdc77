package org.meshaudit.search.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.learn.Stump;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Explanation;
import org.meshaudit.games.internal.run.Look;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.internal.stats.StoppingRule;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.ConversationFile;
import org.meshaudit.search.internal.shape.Difference;

/**
 * An attack that has held on a target.
 *
 * @param guess what tells the worlds apart, in a guessing game
 * @param proof the trials that showed it, which stand if too few fresh ones do
 */
record Find(Conversation conversation, Optional<Stump> guess, Tally proof) {
  /** Enough for an adversary that is always right to get a lower bound above 0.8. */
  private static final int SIZING_PAIRS = 112;

  private static final int SIZING_TRIALS = 56;

  /** Past this size, as in a sweep of tags, a trial takes seconds and only a few are played. */
  private static final long LARGE = 10_000;

  private static final int LARGE_TRIALS = 3;

  /**
   * Returns the failure as fresh trials of this attack measure it, in place of the search's counts.
   */
  CheckResult report(CheckResult failure, Options options, TrialContext witness) {
    TrialContext fresh = witness.fork(Purpose.SIZING);
    Measure measure = guess.isPresent() ? Measure.GUESS : Measure.WIN;
    long cap = options.maxTrials().orElse(Long.MAX_VALUE) / measure.trialsPerSample();
    long samples =
        Math.max(
            1,
            Math.min(
                cap,
                conversation.size() > LARGE
                    ? LARGE_TRIALS
                    : guess.isPresent() ? SIZING_PAIRS : SIZING_TRIALS));
    StoppingRule rule =
        StoppingRule.of(
            measure, options.epsilon(), options.alpha(), options.alpha(), OptionalLong.empty());
    Tally sized =
        guess
            .map(stump -> conversation.worlds().score(stump, fresh, samples, sofar -> false))
            .orElseGet(() -> attack(fresh, samples));
    Tally tally =
        Stream.of(sized, sized.plus(proof))
            .filter(each -> rule.advantage(each).lower() > 0)
            .findFirst()
            .orElse(proof);
    Advantage advantage = rule.advantage(tally);
    List<Look> looks = List.of(new Look(tally.samples() * measure.trialsPerSample(), advantage));
    Explanation told =
        guess
            .map(stump -> tellGuess(stump, fresh.sample(sized.witness().orElse(0))))
            .orElseGet(() -> tellWin(witness, fresh, sized));
    return new CheckResult(
        failure.check(),
        Verdict.FAIL,
        failure.epsilon(),
        looks,
        tally.effort(),
        failure.witness(),
        "",
        new Explanation(
            conversation.words() + " " + told.finding(),
            told.worlds(),
            Optional.empty(),
            Optional.of(ConversationFile.write(conversation)),
            told.guess()));
  }

  private Tally attack(TrialContext fresh, long samples) {
    Tally tally = Tally.EMPTY;
    for (long i = 0; i < samples; i++) {
      Trial trial = conversation.attack(fresh.sample(i));
      tally = tally.plus(Tally.of(i, trial.win().isPresent() ? 1 : 0, trial.effort()));
    }
    return tally;
  }

  private Explanation tellWin(TrialContext witness, TrialContext fresh, Tally tally) {
    Trial trial = conversation.attack(witness);
    trial =
        trial.win().isPresent()
            ? trial
            : conversation.attack(fresh.sample(tally.witness().orElse(0)));
    return Explanation.of(
        trial.win().orElse("The winning trial went otherwise when played again."),
        List.of(trial.transcript()));
  }

  private Explanation tellGuess(Stump stump, TrialContext context) {
    TwoWorlds.Twins twins = conversation.worlds().twins(context);
    // Twins that do not follow from their seeds differ anywhere, and their first difference is
    // noise.
    String shape =
        Difference.ofShape(
                twins.zero().transcript(), "If b = 0", twins.one().transcript(), "If b = 1")
            .filter(unused -> context.opened().survey().repeats())
            .map(sentence -> sentence + " ")
            .orElse("");
    return Explanation.of(shape + stump.tell(b -> b ? "b = 1" : "b = 0"), twins.transcripts())
        .withGuess(stump);
  }
}
