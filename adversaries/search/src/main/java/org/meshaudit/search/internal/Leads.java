package org.meshaudit.search.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.learn.FeatureTable;
import org.meshaudit.games.internal.learn.FeatureTable.Cell;
import org.meshaudit.games.internal.learn.Stump;
import org.meshaudit.games.internal.learn.Training;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.strategy.View;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.Shrinking;
import org.meshaudit.search.internal.shape.Shape;

/**
 * Follows up a conversation of a guessing game. A difference between its twins is only a lead: it
 * is shrunk, a guess is frozen, and only that guess's score on fresh trials can fail a target.
 *
 * @param alpha the chance that one conversation is confirmed against a sound target
 * @param isNoisy whether twins differ for no reason, as they do if a target ignores its seeds
 */
record Leads(double alpha, boolean isNoisy) {
  /** The turns that the learner may take over one conversation, and a confirmation likewise. */
  private static final long LEARNING_WORK = 2_000;

  private static final int LEARNING_PAIRS = 26;
  private static final int MOST_CONFIRMING_PAIRS = 1_000;

  /** A conversation gets up to three guesses, which share its alpha. */
  private static final int GUESSES = 3;

  /** The features that moved the same way in every one of some twins. */
  private record Persistent(Map<Cell, Integer> signs, List<View[]> examples) {}

  /** Returns the features in which the twins differ, each with the sign of the change. */
  static Map<Cell, Integer> differences(Conversation conversation, TwoWorlds.Twins twins) {
    Map<Cell, Integer> signs = new LinkedHashMap<>();
    if (twins.differ()) {
      Shape shape = Shape.of(conversation);
      FeatureTable.of(shape, twins.one().view())
          .minus(
              FeatureTable.of(shape, twins.zero().view()),
              (row, changes) -> {
                for (int i = 0; i < changes.length; i++) {
                  if (changes[i] != 0) {
                    signs.put(new Cell(row, i), Integer.signum(changes[i]));
                  }
                }
              });
    }
    return signs;
  }

  /** Returns whether the twins differ, and in nothing that lasts under other coins. */
  static boolean differsByChance(Conversation conversation, TrialContext context) {
    Map<Cell, Integer> signs = differences(conversation, conversation.worlds().twins(context));
    return !signs.isEmpty()
        && new Leads(1, true).persistent(conversation, signs, context, true).signs().isEmpty();
  }

  /**
   * Returns an attack that holds, if the conversation leads to one.
   *
   * @param compareRepeats whether to let the learner look at it even if the twins have one shape
   */
  Optional<Find> follow(
      Conversation conversation,
      TwoWorlds.Twins first,
      boolean compareRepeats,
      TrialContext context) {
    Map<Cell, Integer> signs = differences(conversation, first);
    if (!signs.isEmpty() && !persistent(conversation, signs, context, true).signs().isEmpty()) {
      Conversation small = Shrinking.shrink(conversation, smaller -> persists(smaller, context));
      return freeze(small, context.sample(1))
          .or(
              () ->
                  small.equals(conversation)
                      ? Optional.empty()
                      : freeze(conversation, context.sample(2)))
          .or(() -> learned(small, true, context).flatMap(stump -> confirm(small, stump, context)));
    }
    boolean takesLuck = !signs.isEmpty() && !isNoisy && recurs(conversation, signs, context);
    return takesLuck || compareRepeats
        ? learned(conversation, takesLuck, context)
            .flatMap(stump -> confirm(conversation, stump, context))
            .map(find -> shrunk(find, takesLuck, context))
        : Optional.empty();
  }

  /**
   * Returns whether some feature moves the same way under a few other coins, and never the other.
   */
  private static boolean recurs(
      Conversation conversation, Map<Cell, Integer> first, TrialContext context) {
    Map<Cell, Integer> times = new HashMap<>();
    first.keySet().forEach(cell -> times.put(cell, 0));
    for (int pair = 0;
        pair < Math.min(12, LEARNING_WORK / 4 / conversation.size()) && !times.isEmpty();
        pair++) {
      differences(
              conversation,
              conversation.worlds().twins(context.fork(Purpose.TRAINING).sample(pair)))
          .forEach(
              (cell, sign) ->
                  times.computeIfPresent(
                      cell, (unused, count) -> sign.equals(first.get(cell)) ? count + 1 : null));
    }
    return times.values().stream().anyMatch(count -> count >= 3);
  }

  /**
   * Keeps the features that move the same way under fresh coins, until chance would have left none.
   */
  private Persistent persistent(
      Conversation conversation, Map<Cell, Integer> first, TrialContext context, boolean thorough) {
    Map<Cell, Integer> signs = new LinkedHashMap<>(first);
    List<View[]> examples = new ArrayList<>();
    int pairs =
        isNoisy ? 5 + Integer.SIZE - Integer.numberOfLeadingZeros(first.size()) : thorough ? 4 : 1;
    for (int pair = 0; pair < pairs && !signs.isEmpty(); pair++) {
      TwoWorlds.Twins twins =
          conversation.worlds().twins(context.fork(Purpose.TRAINING).sample(pair));
      Map<Cell, Integer> again = differences(conversation, twins);
      signs.entrySet().removeIf(sign -> !sign.getValue().equals(again.get(sign.getKey())));
      examples.add(new View[] {twins.zero().view(), twins.one().view()});
    }
    return new Persistent(signs, examples);
  }

  private boolean persists(Conversation conversation, TrialContext context) {
    TwoWorlds.Twins twins = conversation.worlds().twins(context);
    return twins.count()
        && !persistent(
                conversation, differences(conversation, twins), context, conversation.size() < 20)
            .signs()
            .isEmpty();
  }

  /** Of the features that persist, takes the one whose threshold best parts the worlds. */
  private Optional<Find> freeze(Conversation conversation, TrialContext context) {
    Persistent found =
        new Leads(alpha, true)
            .persistent(
                conversation,
                differences(conversation, conversation.worlds().twins(context)),
                context,
                true);
    List<Cell> cells =
        found.signs().keySet().stream()
            .sorted(
                Comparator.comparingInt(Shape::obscurity)
                    .thenComparingInt(cell -> cell.row().length()))
            .toList();
    return Stump.best(Stump.fit(Shape.of(conversation), cells, found.examples()).stream())
        .flatMap(stump -> confirm(conversation, stump, context));
  }

  private static Optional<Stump> learned(
      Conversation conversation, boolean mayBeFaint, TrialContext context) {
    long pairs =
        mayBeFaint
            ? Math.max(
                LEARNING_PAIRS, Math.min(8 * LEARNING_PAIRS, LEARNING_WORK / conversation.size()))
            : LEARNING_PAIRS;
    return Training.on(
            conversation.worlds(), List.of(Shape.of(conversation)), context, pairs, sofar -> false)
        .lead();
  }

  /**
   * A guess names its turn and its parties, so it is learned anew for each smaller conversation.
   */
  private Find shrunk(Find find, boolean takesLuck, TrialContext context) {
    int[] attempts = {24};
    Conversation small =
        Shrinking.shrink(
            find.conversation(),
            smaller ->
                takesLuck
                    ? !differences(smaller, smaller.worlds().twins(context)).isEmpty()
                    : attempts[0]-- > 0 && learned(smaller, false, context).isPresent());
    return learned(small, takesLuck, context)
        .flatMap(stump -> confirm(small, stump, context.sample(1)))
        .orElse(find);
  }

  /** Giving up early can cost a confirmation, and never causes a false one. */
  private Optional<Find> confirm(Conversation conversation, Stump guess, TrialContext context) {
    Predicate<Tally> shows = tally -> tally.showsAdvantage(alpha / GUESSES);
    long pairs = Math.min(MOST_CONFIRMING_PAIRS, 100 + 4 * LEARNING_WORK / conversation.size());
    Tally tally =
        conversation
            .worlds()
            .score(
                guess,
                context.fork(Purpose.CONFIRMATION),
                pairs,
                shows.or(sofar -> sofar.samples() >= 24 && 3 * sofar.down() + 2 > 2 * sofar.up()));
    return shows.test(tally)
        ? Optional.of(new Find(conversation, Optional.of(guess), tally))
        : Optional.empty();
  }
}
