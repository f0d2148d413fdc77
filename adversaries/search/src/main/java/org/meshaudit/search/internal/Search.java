package org.meshaudit.search.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.play.OpenTarget;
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
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.ConversationFile;
import org.meshaudit.search.internal.conversation.Shrinking;
import org.meshaudit.search.internal.draw.Depth;
import org.meshaudit.search.internal.draw.GuessingDraft;

/**
 * A check whose every sample is a conversation, and which fails when one leads to an attack.
 *
 * @param game the one that its conversations are played in
 * @param source draws the conversation of a sample
 * @param comparesRepeats which samples the learner looks at even if their twins have one shape
 * @param qualifier says of a result that is no failure what its controls showed
 * @param crowd present if the conversations are drawn, so that another may take the place of one
 */
record Search(
    Check check,
    SecurityGame game,
    Function<TrialContext, Conversation> source,
    Predicate<Long> comparesRepeats,
    BiFunction<CheckResult, OpenTarget, CheckResult> qualifier,
    Optional<CrowdLimit> crowd)
    implements Experiment {
  /** So many of the smallest conversations show whether twins differ for no reason. */
  private static final int CALIBRATION = 8;

  /** A sample plays at most this many conversations, which halves the largest to a few messages. */
  private static final int ATTEMPTS = 8;

  private static final String UNCONFIRMED =
      "A message was lost beside an attacker, and more trials could not tell that from chance. The target loses messages by itself, or the attack seldom works.";

  private static final String SWAMPED =
      "A conversation among many friends tested nothing, and was played again among fewer. The target may not keep up with a crowd.";

  /** What came of one conversation. */
  private record Attempt(Optional<Find> find, Effort effort, boolean overran) {}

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
    boolean guesses = game.style() == SecurityGame.Style.GUESSED;
    double alpha = plan.leadAlpha(check) / (crowd.isPresent() ? ATTEMPTS : 1);
    return new Searcher(
        plan.options(),
        crowd.map(limit -> limit.on(context.opened())),
        guesses
            ? Optional.of(new Leads(alpha, isNoisy(context.fork(Purpose.SURVEY))))
            : Optional.empty());
  }

  private boolean isNoisy(TrialContext context) {
    return !context.opened().survey().repeats()
        || IntStream.range(0, CALIBRATION)
            .anyMatch(
                i -> {
                  Conversation small =
                      GuessingDraft.draw(
                          check.property() instanceof Property usual ? usual : Property.CONTENT,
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
    private final Optional<CrowdLimit.Found> limit;
    private final Optional<Leads> leads;

    /** A failure is told by its first find alone, so later samples need not be played. */
    private final NavigableMap<Long, Find> finds = new ConcurrentSkipListMap<>();

    Searcher(Options options, Optional<CrowdLimit.Found> limit, Optional<Leads> leads) {
      this.limit = limit;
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
    public CheckResult qualify(CheckResult result, OpenTarget opened) {
      return qualifier.apply(result, opened);
    }

    /**
     * A drawn conversation that passes a limit is played again at half its size. One that attacks a
     * handshake gives way to another if it fails its controls, since a sound device may give up. A
     * forger's crowd is halved for the same cause, since a slow device may miss greetings. So every
     * conversation that a pass counts has met its controls.
     */
    private Tally play(TrialContext context) {
      List<Warning> warnings =
          new ArrayList<>(limit.map(CrowdLimit.Found::warnings).orElse(List.of()));
      TrialContext drawing = context;
      Conversation conversation = draw(drawing);
      for (int attempts = 1; ; attempts++) {
        Attempt attempt = attempt(conversation, context);
        for (Warning warning : attempt.effort().warnings()) {
          warnings.add(warning.shownBy(ConversationFile.write(conversation)));
        }
        boolean gaveUp = attempt.effort().stranded() > 0 && conversation.attacksHandshake();
        boolean isSwamped =
            attempt.effort().stranded() > 0
                && conversation.crowd() > 0
                && conversation.game().style() == SecurityGame.Style.CARRIED;
        if (attempt.find().isPresent()
            || limit.isEmpty()
            || attempts == ATTEMPTS
            || !(attempt.overran() || gaveUp || isSwamped)) {
          attempt.find().ifPresent(found -> finds.put(context.index(), found));
          return Tally.of(
              context.index(),
              attempt.find().isPresent() ? 1 : 0,
              attempt.effort().withWarnings(Warning.merged(warnings.stream())));
        }
        drawing = drawing.fork(Purpose.SUBSTITUTE);
        if (attempt.overran()) {
          conversation = conversation.halved();
        } else if (gaveUp) {
          conversation = draw(drawing);
        } else {
          warnings.add(Warning.of(SWAMPED).shownBy(ConversationFile.write(conversation)));
          conversation = conversation.withCrowd(conversation.crowd() / 2);
        }
      }
    }

    private Conversation draw(TrialContext context) {
      Conversation drawn = source.apply(context);
      return limit.map(found -> drawn.withCrowd(found.friends())).orElse(drawn);
    }

    private Attempt attempt(Conversation conversation, TrialContext context) {
      unfinished.put(context.index(), new CrashHunt.Suspect(conversation, context));
      Attempt attempt;
      if (leads.isPresent()) {
        TwoWorlds.Twins twins = conversation.worlds().twins(context);
        attempt =
            new Attempt(
                twins.overran()
                    ? Optional.empty()
                    : leads
                        .get()
                        .follow(
                            conversation, twins, comparesRepeats.test(context.index()), context),
                twins.effort().asOneTrial(),
                twins.overran());
      } else {
        Trial played = conversation.attack(context);
        Trial trial =
            played.win().isPresent() && conversation.winsByChance(context)
                ? Trial.of(
                        played.transcript(),
                        Optional.of(
                            "a message was lost, which may also happen without the attacker"))
                    .with(Warning.of(UNCONFIRMED))
                : played;
        attempt =
            new Attempt(
                trial
                    .win()
                    .map(
                        won ->
                            new Find(
                                shrink(conversation, context),
                                Optional.empty(),
                                Tally.of(0, 1, trial.effort()))),
                trial.effort(),
                trial.overran());
      }
      unfinished.remove(context.index());
      return attempt;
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
