package org.meshaudit.games.internal.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Features;
import org.meshaudit.games.strategy.View;

/** Searches labelled twins for a feature of the view that follows b. Fresh trials must test it. */
public final class Training {
  /** A bias that {@link #visibleBias} names is found 99 times in 100. */
  private static final double POWER_DEVIATIONS = 2.33;

  /** Training is read often, so a lead that ends it early needs this much more. */
  private static final double EARLY_MARGIN = 1;

  private static final int KEPT_FOR_FITTING = 256;

  private final PairedTest bits = new PairedTest(ByteFeatures.MESSAGE_BITS);
  private final List<PairedTest> tests;
  private final List<View[]> kept = new ArrayList<>();
  private Effort effort = Effort.NONE;
  private long pairs;
  private long challenges;

  /** The plainest features come first: of equally good ones, the first is reported. */
  private Training(List<Features> extra) {
    tests =
        Stream.<Features[]>of(
                TrafficFeatures.values(), extra.toArray(Features[]::new), ByteFeatures.values())
            .flatMap(Arrays::stream)
            .map(features -> features.equals(bits.features) ? bits : new PairedTest(features))
            .toList();
  }

  /** Plays twins until a feature stands out, it has seen {@code enough}, or the pairs run out. */
  public static Training on(
      TwoWorlds worlds,
      List<Features> extra,
      TrialContext context,
      long mostPairs,
      Predicate<Training> enough) {
    Training training = new Training(extra);
    for (long look = 8;
        training.pairs < mostPairs && (training.pairs % 8 != 0 || !enough.test(training)); ) {
      training.add(worlds.twins(context.fork(Purpose.TRAINING).sample(training.pairs)));
      if (training.pairs == look) {
        look += Math.max(8, look / 4);
        if (training.tests.stream().anyMatch(test -> !test.leads(EARLY_MARGIN).isEmpty())) {
          break;
        }
      }
    }
    return training;
  }

  /** Returns the best guess from a feature that stands out from noise, if any does. */
  public Optional<Stump> lead() {
    return Stump.best(
        tests.stream()
            .flatMap(
                test ->
                    Stump.fit(
                        test.features,
                        test.leads(0),
                        kept.subList(0, Math.min(kept.size(), test.features.mostPairs())))
                        .stream()));
  }

  /** Returns the least bias, in one bit of every challenge, that it would have found by now. */
  public double visibleBias() {
    double deviation = Math.sqrt(Math.max((double) bits.noise(), challenges / 2.0));
    return challenges == 0
        ? 1
        : Math.min(1, (bits.threshold() + POWER_DEVIATIONS) * deviation / challenges);
  }

  /** Returns how many twins differed at all, up to some hundred. */
  public int differing() {
    return kept.size();
  }

  public double challengesPerTrial() {
    return (double) challenges / Math.max(1, pairs);
  }

  public long pairs() {
    return pairs;
  }

  public Effort effort() {
    return effort;
  }

  private void add(TwoWorlds.Twins twins) {
    pairs++;
    effort = effort.plus(twins.effort());
    if (twins.count()) {
      challenges +=
          Math.max(challenges(twins.zero(), twins.one()), challenges(twins.one(), twins.zero()));
    }
    if (twins.differ()) {
      tests.forEach(test -> test.add(twins));
      if (kept.size() < KEPT_FOR_FITTING) {
        kept.add(new View[] {twins.zero().view(), twins.one().view()});
      }
    }
  }

  /** Counts what was sent in one world, and not in the same place of the other. */
  private static long challenges(Trial trial, Trial twin) {
    List<EventLog.Posted> own = trial.transcript().posted();
    List<EventLog.Posted> other = twin.transcript().posted();
    return IntStream.range(0, own.size())
            .filter(
                i ->
                    own.get(i).challenge()
                        && (i >= other.size()
                            || !own.get(i).message().equals(other.get(i).message())))
            .count()
        + trial.transcript().deeds().stream().mapToInt(EventLog.Deed::challenges).sum();
  }
}
