package org.meshaudit.hybrids.internal.hop;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.World;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Sampler;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.internal.stats.Outcome;
import org.meshaudit.hybrids.internal.clue.Threshold;

/** A black-box check for each hop. Neighbouring hops share the trials of their common hybrid. */
public final class HopChecks implements Experiment {
  /** Training takes this many pairs of trials, divided by epsilon. */
  private static final double TRAINING = 4;

  /** Fewer pairs could not single out even a blatant clue, however loose epsilon is. */
  private static final int MIN_TRAINING = 40;

  private static final int MAX_TRAINING = 1000;

  private final Options options;
  private final Map<Check, Hop> hops = new LinkedHashMap<>();

  public HopChecks(Options options) {
    this.options = options;
    add(Hop.FIRST, "their texts, or zeros, to the receivers of b = 0");
    add(Hop.SECOND, "zeros to the receivers of b = 0, or to those of b = 1");
    add(Hop.THIRD, "zeros, or their texts, to the receivers of b = 1");
    if (options.profile() == Profile.RELEASE) {
      for (int gamma = 1; gamma <= Ring.HONEST.size(); gamma++) {
        add(Hop.inner(Ring.HONEST, gamma), "texts, or zeros, to " + Ring.HONEST.get(gamma - 1));
      }
    }
  }

  /** The hybrids with one set of coins, each played when it is first asked for. */
  private static final class Sample {
    private final OpenTarget arena;
    private final Coins coins;
    private final Map<World, Mconf.Played> played = new HashMap<>();

    Sample(OpenTarget arena, Coins coins) {
      this.arena = arena;
      this.coins = coins;
    }

    Mconf.Played in(World hybrid) {
      return played.computeIfAbsent(
          hybrid, world -> Mconf.MCONF.play(arena, Ring.SCENE, world, coins));
    }

    Outcome score(Hop hop, Threshold guess) {
      Mconf.Played from = in(hop.from());
      Mconf.Played to = in(hop.to());
      return Outcome.ofGuesses(from.output(guess), to.output(guess))
          .withTrial(from.aborted(), from.stranded())
          .withTrial(to.aborted(), to.stranded());
    }
  }

  @Override
  public String scene() {
    return "hybrid/" + Ring.SCENE.name();
  }

  @Override
  public List<Check> checks() {
    return List.copyOf(hops.keySet());
  }

  @Override
  public Sampler prepare(List<Check> selected, OpenTarget arena, Coins coins) {
    List<Sample> examples =
        IntStream.range(0, MAX_TRAINING).mapToObj(i -> new Sample(arena, coins.fork(i))).toList();
    Map<Check, Threshold> guesses = new HashMap<>();
    selected.forEach(check -> guesses.put(check, train(check, examples)));
    return new Sampler() {
      @Override
      public List<Outcome> sample(List<Check> live, OpenTarget in, Coins scored) {
        Sample sample = new Sample(in, scored);
        return live.stream()
            .map(check -> sample.score(hop(check), requireNonNull(guesses.get(check))))
            .toList();
      }

      @Override
      public CheckResult explain(CheckResult failure, OpenTarget in, Coins witness) {
        Hop hop = hop(failure.check());
        Sample sample = new Sample(in, witness);
        String clue = requireNonNull(guesses.get(failure.check())).words();
        return failure.withFinding(
            "Eve guesses " + hop.toName() + " when " + clue + ".",
            List.of(sample.in(hop.from()).transcript(), sample.in(hop.to()).transcript()));
      }
    };
  }

  private Threshold train(Check check, List<Sample> examples) {
    long pairs =
        Math.min(
            Math.max(MIN_TRAINING, (long) Math.ceil(TRAINING / options.epsilonOf(check))),
            options.maxTrials().orElse(Long.MAX_VALUE) / 2);
    Hop hop = hop(check);
    HopLearner learner = new HopLearner();
    examples.stream()
        .limit(pairs)
        .forEach(
            sample ->
                learner.add(
                    sample.in(hop.from()).transcript().view(),
                    sample.in(hop.to()).transcript().view()));
    return learner.guess();
  }

  private Hop hop(Check check) {
    return requireNonNull(hops.get(check));
  }

  private void add(Hop hop, String change) {
    String id = ("hybrid/" + hop.fromName() + "-" + hop.toName()).toLowerCase(Locale.ROOT);
    String description =
        hop.name()
            + ": three users send "
            + change
            + ". Eve learns from labelled trials to tell which, and is scored on fresh ones.";
    hops.put(new Check(id, description, Measure.GUESS), hop);
  }
}
