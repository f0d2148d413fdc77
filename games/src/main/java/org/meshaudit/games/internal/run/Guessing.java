package org.meshaudit.games.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.World;
import org.meshaudit.games.internal.stats.Outcome;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Strategy;

/** Distinguishers and learners that watch one scene of {@link Mconf} in two worlds. */
public final class Guessing implements Experiment {
  /** Training takes this many pairs of trials, divided by epsilon. */
  private static final double TRAINING = 20;

  private final Mconf game;
  private final Scene scene;
  private final World zero;
  private final World one;
  private final Map<Check, Strategy> strategies;
  private final Options options;

  /** Takes for each check a {@link Distinguisher} or a {@link Learner}. */
  public Guessing(
      Mconf game,
      Scene scene,
      World zero,
      World one,
      Map<Check, Strategy> strategies,
      Options options) {
    this.game = game;
    this.scene = scene;
    this.zero = zero;
    this.one = one;
    this.strategies = new LinkedHashMap<>(strategies);
    this.options = options;
  }

  /** Returns the scene of a distinguisher or a learner. */
  public static Optional<Scene> sceneOf(Strategy strategy) {
    if (strategy instanceof Learner learner) {
      return Optional.of(learner.scene());
    }
    return strategy instanceof Distinguisher named ? Optional.of(named.scene()) : Optional.empty();
  }

  @Override
  public String scene() {
    return game + "/" + scene.name();
  }

  @Override
  public List<Check> checks() {
    return List.copyOf(strategies.keySet());
  }

  @Override
  public Sampler prepare(List<Check> selected, OpenTarget arena, Coins coins) {
    Map<Check, Learner.Frozen> guesses = new HashMap<>();
    selected.forEach(check -> guesses.put(check, freeze(check, arena, coins)));
    return new Sampler() {
      @Override
      public List<Outcome> sample(List<Check> live, OpenTarget in, Coins sample) {
        List<Mconf.Played> twins = playTwins(in, sample);
        return live.stream()
            .map(check -> score(twins, requireNonNull(guesses.get(check))))
            .toList();
      }

      @Override
      public CheckResult explain(CheckResult failure, OpenTarget in, Coins witness) {
        List<Transcript> worlds =
            playTwins(in, witness).stream().map(Mconf.Played::transcript).toList();
        return failure.withFinding(requireNonNull(guesses.get(failure.check())).tell(), worlds);
      }
    };
  }

  /** Returns the guess of {@code check}, trained first if it is a learner's. */
  public Learner.Frozen freeze(Check check, OpenTarget arena, Coins coins) {
    Strategy strategy = requireNonNull(strategies.get(check));
    if (!(strategy instanceof Learner learner)) {
      return new Learner.Frozen(
          ((Distinguisher) strategy)::guess, "The adversary's guess follows the hidden bit.");
    }
    long pairs =
        Math.min(
            (long) Math.ceil(learner.effort() * TRAINING / options.epsilonOf(check)),
            options.maxTrials().orElse(Long.MAX_VALUE) / 2);
    return learner.train(
        LongStream.range(0, pairs)
            .mapToObj(index -> playTwins(arena, coins.fork(index)))
            .filter(twins -> twins.stream().noneMatch(Mconf.Played::aborted))
            .map(
                twins ->
                    new Learner.Twins(
                        twins.get(0).transcript().view(), twins.get(1).transcript().view()))
            .iterator());
  }

  /**
   * Plays the worlds in a random order, so that even a strategy that counts its calls learns no b.
   */
  private List<Mconf.Played> playTwins(OpenTarget arena, Coins coins) {
    boolean oneFirst = coins.fork("order").nextBoolean();
    Mconf.Played first = game.play(arena, scene, oneFirst ? one : zero, coins);
    Mconf.Played second = game.play(arena, scene, oneFirst ? zero : one, coins);
    return oneFirst ? List.of(second, first) : List.of(first, second);
  }

  private static Outcome score(List<Mconf.Played> twins, Learner.Frozen frozen) {
    Outcome outcome =
        Outcome.ofGuesses(twins.get(0).output(frozen.guess()), twins.get(1).output(frozen.guess()));
    for (Mconf.Played played : twins) {
      outcome = outcome.withTrial(played.aborted(), played.stranded());
    }
    return outcome;
  }
}
