package org.meshaudit.hybrids.internal.coupled;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.meshaudit.games.Property;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.learn.Training;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.run.AuditRequest;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Explanation;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Sampler;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Features;
import org.meshaudit.games.strategy.KnownLimit;
import org.meshaudit.games.strategy.Learner;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.ConversationFile;
import org.meshaudit.search.internal.conversation.Shrinking;
import org.meshaudit.search.internal.draw.Depth;
import org.meshaudit.search.internal.draw.GuessingDraft;
import org.meshaudit.search.internal.shape.Difference;
import org.meshaudit.search.internal.shape.Shape;

/**
 * Bounds every distinguisher at once. If the two views are the same in all but a share d of runs,
 * no test on them has an advantage above d.
 */
public record CoupledRuns(Check check, Blueprint blueprint, List<Strategy> strategies)
    implements Experiment {
  static final String DOES_NOT_REPEAT =
      "It compares trials that have the same seeds, and this target's runs do not follow from them.";

  /**
   * One run in this many plays a strategy's scene, and one in {@link #DEEP_EVERY} a deep
   * conversation.
   */
  private static final int NAMED_EVERY = 50;

  private static final int DEEP_EVERY = 1_000;
  private static final int MOST_TRAINING_PAIRS = 12_000;
  private static final int MOST_CONFIRMING_PAIRS = 30_000;

  public static List<Experiment> experiments(Blueprint blueprint, AuditRequest request) {
    return List.of(
        of("coupled/content", Property.CONTENT, blueprint, request),
        of("coupled/mconf", Property.RECEIVER, blueprint, request),
        of("coupled/cover", Property.ACTIVITY, blueprint, request));
  }

  private static Experiment of(
      String id, Property secret, Blueprint blueprint, AuditRequest request) {
    String description =
        "Both worlds are played with the same coins, and the adversary's views compared. The bound holds for every guess, given an ideal cipher and this mixture of adversaries: the strategies' scenes in 1 run of "
            + NAMED_EVERY
            + ", a conversation of up to some hundred messages in 1 of "
            + DEEP_EVERY
            + ", and short ones in the rest.";
    return new CoupledRuns(
        new Check(id, description, secret, Measure.COUPLED), blueprint, request.strategies());
  }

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
    return context.opened().survey().repeats()
        ? new Runs(plan, Coupling.of(blueprint, context))
        : Sampler.notApplicable(plan, DOES_NOT_REPEAT);
  }

  private final class Runs implements Sampler {
    private final Plan plan;
    private final Coupling coupling;
    private final List<TwoWorlds> named;

    Runs(Plan plan, Coupling coupling) {
      this.plan = plan;
      this.coupling = coupling;
      Mconf game = check.property() == Property.ACTIVITY ? Mconf.COVER : Mconf.MCONF;
      named =
          strategies.stream()
              .filter(
                  each ->
                      each.property() == check.property()
                          && plan.request()
                              .catalogue()
                              .gameOf(each)
                              .filter(own -> own.name().equals(game.game.name()))
                              .isPresent())
              .filter(
                  each ->
                      !(each instanceof KnownLimit) && each.appliesTo(coupling.surveyed().target()))
              .map(
                  each ->
                      each instanceof Learner learner
                          ? learner.scene()
                          : ((Distinguisher) each).scene())
              .distinct()
              .map(game::against)
              .toList();
    }

    @Override
    public List<Tally> sample(List<Check> live, TrialContext context) {
      TwoWorlds.Twins twins = coupling.ideal(worlds(context)).twins(context);
      Effort effort = twins.effort().asOneTrial();
      if (twins.count()
          && twins.transcripts().stream().allMatch(each -> each.accepted().isEmpty())) {
        effort = effort.plus(new Effort(0, 1, "nothing was delivered", 0, 0, 0, 0));
      }
      return List.of(Tally.of(context.index(), twins.lookAlike() ? 0 : 1, effort));
    }

    @Override
    public CheckResult explain(CheckResult failure, TrialContext witness) {
      Optional<Conversation> small =
          conversation(witness)
              .map(whole -> Shrinking.shrink(whole, each -> differs(each.worlds(), witness)));
      TwoWorlds worlds = small.map(Conversation::worlds).orElseGet(() -> worlds(witness));
      TwoWorlds.Twins twins = coupling.ideal(worlds).twins(witness);
      Optional<String> confirmed =
          confirm(worlds, small, witness)
              .or(
                  () ->
                      small.isEmpty()
                          ? Optional.empty()
                          : confirm(worlds(witness), conversation(witness), witness.sample(1)));
      String finding =
          "With an ideal cipher the views differ. "
              + small.map(Conversation::words).orElse("The scene is a strategy's.")
              + " "
              + Difference.ofBytes(
                      twins.zero().transcript(), "If b = 0", twins.one().transcript(), "If b = 1")
                  .orElse("The frames are the same, but not all else that the adversary learns.")
              + " "
              + confirmed.orElse(
                  "No guess was confirmed on the real cipher, so this is not shown to be a leak: the device may only draw its coins in another order.");
      return failure.with(
          confirmed.isPresent() ? Verdict.FAIL : Verdict.INCONCLUSIVE,
          new Explanation(
              finding,
              twins.transcripts(),
              Optional.empty(),
              small.filter(unused -> confirmed.isPresent()).map(ConversationFile::write)));
    }

    /**
     * Views can differ and still have one distribution. So learn where trials are cheap, and test
     * for real.
     */
    private Optional<String> confirm(
        TwoWorlds worlds, Optional<Conversation> conversation, TrialContext context) {
      long share = conversation.map(each -> Math.max(1, each.size() / 10)).orElse(2L);
      List<Features> shape = conversation.<Features>map(Shape::of).stream().toList();
      Predicate<Tally> shows = tally -> tally.showsAdvantage(plan.alarmAlpha() / 2);
      // Twins that keep differing, with no feature to show for it, will not begin to have one.
      return Training.on(
              coupling.ideal(worlds),
              shape,
              context,
              MOST_TRAINING_PAIRS / share,
              sofar -> sofar.differing() >= 256)
          .lead()
          .flatMap(
              guess ->
                  Optional.of(
                          worlds.score(
                              guess,
                              context.fork(Purpose.CONFIRMATION),
                              MOST_CONFIRMING_PAIRS / share,
                              shows.or(tally -> tally.down() >= Math.max(24, tally.up()))))
                      .filter(shows)
                      .map(
                          tally ->
                              guess.tell(b -> b ? "b = 1" : "b = 0")
                                  + " On the real cipher, that guess has an advantage of "
                                  + tally.words()
                                  + "."));
    }

    private boolean differs(TwoWorlds worlds, TrialContext context) {
      TwoWorlds.Twins twins = coupling.ideal(worlds).twins(context);
      return twins.count() && !twins.lookAlike();
    }

    private TwoWorlds worlds(TrialContext context) {
      return conversation(context)
          .map(Conversation::worlds)
          .orElseGet(
              () -> named.get(context.coins().fork(Purpose.ORDER).fork(0).nextInt(named.size())));
    }

    /** Returns nothing for a run that plays a strategy's scene. */
    private Optional<Conversation> conversation(TrialContext context) {
      Coins coins = context.coins().fork(Purpose.SCENE);
      if (coins.nextInt(NAMED_EVERY) == 0 && !named.isEmpty()) {
        return Optional.empty();
      }
      Depth depth =
          coins.nextInt(DEEP_EVERY) == 0
              ? new Depth(3, coins.nextInt(1_000))
              : Depth.shallow(coins.nextInt(40) == 0 ? 12 : 1);
      return Optional.of(
          GuessingDraft.draw((Property) check.property(), depth, true, coins, coupling.surveyed()));
    }
  }
}
