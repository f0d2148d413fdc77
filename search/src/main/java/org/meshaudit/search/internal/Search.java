package org.meshaudit.search.internal;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Sampler;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.Shrinking;
import org.meshaudit.search.internal.draw.Depth;
import org.meshaudit.search.internal.draw.GuessingDraft;

/**
 * A check whose every sample is a conversation, and which fails when one leads to an attack.
 *
 * @param source draws the conversation of a sample
 * @param comparesRepeats which samples the learner looks at even if their twins have one shape
 * @param ruledOut what a pass says beside its effort
 */
record Search(
    Check check,
    Function<TrialContext, Conversation> source,
    Predicate<Long> comparesRepeats,
    Function<CheckResult, String> ruledOut)
    implements Experiment {
  /** So many of the smallest conversations show whether twins differ for no reason. */
  private static final int CALIBRATION = 8;

  @Override
  public String scene() {
    return check.id();
  }

  @Override
  public List<Check> checks() {
    return List.of(check);
  }

  @Override
  public Sampler prepare(Plan plan, TrialContext context) {
    boolean guesses = Conversation.SECRETS.contains(check.property());
    return new Searcher(
        plan.options(),
        guesses
            ? Optional.of(new Leads(plan.leadAlpha(check), isNoisy(context.fork(Purpose.SURVEY))))
            : Optional.empty());
  }

  private boolean isNoisy(TrialContext context) {
    return !context.opened().survey().repeats()
        || IntStream.range(0, CALIBRATION)
            .anyMatch(
                i -> {
                  Conversation small =
                      GuessingDraft.draw(
                          check.property(),
                          Depth.shallow(2),
                          true,
                          context.coins().fork(i).fork(Purpose.SCENE),
                          context.opened());
                  return Leads.differsByChance(small, context.sample(i));
                });
  }

  /** Returns the conversations that a search had begun and not finished. */
  static Stream<CrashHunt.Suspect> unfinished(Sampler sampler) {
    return sampler instanceof Searcher searcher
        ? searcher.unfinished.values().stream()
        : Stream.empty();
  }

  private final class Searcher implements Sampler {
    private final Map<Long, CrashHunt.Suspect> unfinished = new ConcurrentSkipListMap<>();
    private final Options options;
    private final Optional<Leads> leads;

    /** A failure is told by its first find alone, so later samples need not be played. */
    private final NavigableMap<Long, Find> finds = new ConcurrentSkipListMap<>();

    Searcher(Options options, Optional<Leads> leads) {
      this.options = options;
      this.leads = leads;
    }

    @Override
    public List<Tally> sample(List<Check> live, TrialContext context) {
      return List.of(
          finds.lowerKey(context.index()) == null
              ? play(context)
              : Tally.of(context.index(), 0, Effort.NONE));
    }

    @Override
    public CheckResult explain(CheckResult failure, TrialContext witness) {
      if (!finds.containsKey(witness.index())) {
        play(witness);
      }
      Find find = finds.get(witness.index());
      return find == null
          ? failure.with(
              Verdict.FAIL,
              source.apply(witness).words()
                  + " The attack held on another machine, and went otherwise here.")
          : find.report(failure, options, witness);
    }

    @Override
    public String searched(CheckResult pass) {
      return ruledOut.apply(pass);
    }

    private Tally play(TrialContext context) {
      Conversation conversation = source.apply(context);
      unfinished.put(context.index(), new CrashHunt.Suspect(conversation, context));
      Optional<Find> find;
      Effort effort;
      if (leads.isPresent()) {
        TwoWorlds.Twins twins = conversation.worlds().twins(context);
        effort = twins.effort().asOneTrial();
        find =
            leads.get().follow(conversation, twins, comparesRepeats.test(context.index()), context);
      } else {
        Trial trial = conversation.attack(context);
        effort = trial.effort();
        find =
            trial
                .win()
                .map(
                    won ->
                        new Find(
                            shrink(conversation, context),
                            Optional.empty(),
                            Tally.of(0, 1, trial.effort())));
      }
      find.ifPresent(found -> finds.put(context.index(), found));
      unfinished.remove(context.index());
      // A sound device may give up on a handshake that was attacked, and then nothing more arrives.
      // The other conversations keep their controls, and are the greater part.
      boolean isExcused =
          conversation.attacksHandshake() && context.opened().traits().setupSteps() > 0;
      return Tally.of(
          context.index(), find.isPresent() ? 1 : 0, isExcused ? effort.unstranded() : effort);
    }
  }

  /** An attack that wins with any coins is kept so, or it would make a poor regression test. */
  private static Conversation shrink(Conversation winning, TrialContext context) {
    Predicate<Conversation> wins = each -> each.attack(context).win().isPresent();
    Predicate<Conversation> always =
        wins.and(
            each ->
                IntStream.range(0, each.size() < 200 ? 3 : 1)
                    .allMatch(i -> each.attack(context.sample(i)).win().isPresent()));
    return Shrinking.shrink(winning, always.test(winning) ? always : wins);
  }
}
