package org.meshaudit.games.internal.phases;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Sampler;
import org.meshaudit.games.internal.stats.Outcome;

/** Guessing checks that share one scene, whose adversary sees a {@code V}. */
public record Guesses<V>(
    String scene, Guesses.Trial<V> trial, Map<Check, Guesses.Guesser<V>> guessers, Options options)
    implements Experiment {
  /** Training takes this many pairs of trials, divided by epsilon. */
  private static final double TRAINING = 8;

  /** Plays one trial. With the same coins, the two worlds differ only in what b chooses. */
  @FunctionalInterface
  public interface Trial<V> {
    Played<V> play(boolean b, Coins coins);
  }

  /** The end of a trial. After an abort the adversary's output is 0. */
  public record Played<V>(V view, boolean aborted, boolean stranded) {}

  /** What the adversary saw in both worlds of one training trial. */
  public record Twins<V>(V zero, V one) {}

  /** An adversary's bit, and how to say in plain words why it differs between two views. */
  public record Guess<V>(Predicate<V> bit, Function<Twins<V>, String> tell) {}

  /** Makes a guess, from as many of the training trials as it cares to draw. */
  @FunctionalInterface
  public interface Guesser<V> {
    Guess<V> train(Stream<Twins<V>> training);
  }

  @Override
  public List<Check> checks() {
    return guessers.keySet().stream().sorted(Comparator.comparing(Check::id)).toList();
  }

  @Override
  public Sampler prepare(List<Check> selected, OpenTarget arena, Coins coins) {
    Map<Long, Twins<Played<V>>> played = new HashMap<>();
    Map<Check, Guess<V>> guesses = new HashMap<>();
    for (Check check : selected) {
      long pairs =
          Math.min(
              (long) Math.ceil(TRAINING / options.epsilonOf(check)),
              options.maxTrials().orElse(Long.MAX_VALUE) / 2);
      Stream<Twins<V>> training =
          LongStream.range(0, pairs)
              .mapToObj(
                  index -> played.computeIfAbsent(index, unused -> play(arena, coins.fork(index))))
              .filter(twins -> !twins.zero().aborted() && !twins.one().aborted())
              .map(Guesses::views);
      guesses.put(check, requireNonNull(guessers.get(check)).train(training));
    }
    return new Sampler() {
      @Override
      public List<Outcome> sample(List<Check> live, OpenTarget in, Coins sample) {
        Twins<Played<V>> twins = play(in, sample);
        return live.stream()
            .map(check -> score(twins, requireNonNull(guesses.get(check)).bit()))
            .toList();
      }

      @Override
      public CheckResult explain(CheckResult failure, OpenTarget in, Coins witness) {
        Guess<V> guess = requireNonNull(guesses.get(failure.check()));
        return failure.withFinding(guess.tell().apply(views(play(in, witness))), List.of());
      }
    };
  }

  private Twins<Played<V>> play(OpenTarget arena, Coins coins) {
    // These games do not go through the session, whose calls tell the runner that a thread lives.
    arena.session().reset();
    return new Twins<>(trial.play(false, coins), trial.play(true, coins));
  }

  private static <V> Twins<V> views(Twins<Played<V>> twins) {
    return new Twins<>(twins.zero().view(), twins.one().view());
  }

  private static <V> Outcome score(Twins<Played<V>> twins, Predicate<V> bit) {
    Played<V> zero = twins.zero();
    Played<V> one = twins.one();
    return Outcome.ofGuesses(
            !zero.aborted() && bit.test(zero.view()), !one.aborted() && bit.test(one.view()))
        .withTrial(zero.aborted(), zero.stranded())
        .withTrial(one.aborted(), one.stranded());
  }
}
