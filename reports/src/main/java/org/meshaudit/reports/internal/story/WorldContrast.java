package org.meshaudit.reports.internal.story;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.ViewLog;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;

/**
 * What told twin trials apart. Ciphertexts differ between the worlds even under a sound cipher, so
 * a difference is shown only if the winning guess turns on it. A coupled run keeps no guess: its
 * cipher is ideal, and its first difference tells.
 */
public final class WorldContrast {
  /** Four bytes of a key are rare by chance. */
  private static final int MIN_MATCH = 4;

  private static final int MAX_SHOWN = 2;

  private final View zero;
  private final List<FramePair> pairs;
  private final boolean hasGuess;
  private final List<Transplant> transplants;

  private WorldContrast(List<View> worlds, Optional<Predicate<View>> guess) {
    zero = worlds.get(0);
    pairs = FramePair.of(worlds);
    hasGuess = guess.isPresent();
    transplants = guess.map(bit -> transplants(pairs, worlds, bit)).orElse(List.of());
  }

  /** Returns nothing unless the failure has two worlds to show. */
  public static Optional<WorldContrast> of(CheckResult check) {
    List<View> worlds = check.worlds().stream().map(Transcript::view).toList();
    return worlds.size() == 2
        ? Optional.of(new WorldContrast(worlds, check.explanation().guess()))
        : Optional.empty();
  }

  /**
   * Returns the finest giveaway that is enough, or nothing if the frames do not explain the win.
   */
  public Optional<Giveaway> giveaway() {
    return hasGuess
        ? Stream.of(Giveaway.values())
            .filter(giveaway -> transplants.stream().anyMatch(each -> each.turnsOn(giveaway)))
            .findFirst()
        : firstDifference().map(FramePair::giveaway);
  }

  Optional<TellingBytes> exhibit() {
    return hasGuess
        ? giveaway().map(giveaway -> told("The winning guess turns on", giveaway, least(giveaway)))
        : firstDifference()
            .map(
                pair ->
                    told(
                        "The worlds first differ in",
                        pair.giveaway(),
                        Map.of(pair, pair.changed())));
  }

  private static List<Transplant> transplants(
      List<FramePair> pairs, List<View> worlds, Predicate<View> bit) {
    GuardedGuess guess = new GuardedGuess(bit, Runner.DEFAULT_PATIENCE);
    List<Transplant> both =
        Stream.of(0, 1)
            .flatMap(
                into ->
                    guess.of(worlds.get(into)).stream()
                        .map(
                            answer ->
                                new Transplant(
                                    pairs, into, (ViewLog) worlds.get(into), guess, answer)))
            .toList();
    return both.size() == 2 && both.get(0).answer() != both.get(1).answer() ? both : List.of();
  }

  private Optional<FramePair> firstDifference() {
    return pairs.stream().filter(FramePair::differs).findFirst();
  }

  /**
   * One byte spoils a match that takes many to make, so the direction with more bytes says more.
   */
  private Map<FramePair, BitSet> least(Giveaway giveaway) {
    return Collections.max(
        transplants.stream()
            .filter(each -> each.turnsOn(giveaway))
            .map(each -> each.least(giveaway))
            .toList(),
        Comparator.comparingInt((Map<FramePair, BitSet> found) -> -found.size())
            .thenComparingInt(
                found -> found.values().stream().mapToInt(BitSet::cardinality).sum()));
  }

  private TellingBytes told(String opening, Giveaway giveaway, Map<FramePair, BitSet> found) {
    List<FramePair> shown =
        found.keySet().stream()
            .sorted(Comparator.comparing(pair -> pair.giveaway() != giveaway))
            .limit(MAX_SHOWN)
            .toList();
    List<TellingBytes.Dump> dumps = new ArrayList<>();
    for (FramePair pair : shown) {
      dumps.addAll(
          pair.dumps(giveaway == Giveaway.BYTES ? requireNonNull(found.get(pair)) : excess(pair)));
    }
    FramePair first = shown.get(0);
    BitSet marked = dumps.get(0).marked();
    String what =
        giveaway == Giveaway.BYTES
            ? offsets(marked) + key(first, 0, marked) + key(first, 1, marked)
            : frame(first);
    String count = found.size() == 1 ? "" : " It takes " + found.size() + " frames in all.";
    return new TellingBytes(opening + " " + what + count, dumps);
  }

  private static String offsets(BitSet marked) {
    int first = marked.nextSetBit(0);
    return marked.cardinality() == 1
        ? "the marked byte, at offset " + first + "."
        : "the marked bytes, between offsets " + first + " and " + (marked.length() - 1) + ".";
  }

  private static String frame(FramePair pair) {
    int longer = pair.heard().containsKey(0) && pair.in(0).length() >= pair.in(1).length() ? 0 : 1;
    return switch (pair.giveaway()) {
      case BYTES -> "this frame.";
      case LENGTH -> "this frame, which is longer in world " + longer + " by the marked bytes.";
      case TRAFFIC -> "this frame, which is on the air in world " + longer + " alone.";
    };
  }

  private static BitSet excess(FramePair pair) {
    int zero = pair.in(0).length();
    int one = pair.in(1).length();
    return pair.giveaway() == Giveaway.LENGTH
        ? TellingBytes.span(Math.min(zero, one), Math.max(zero, one))
        : new BitSet();
  }

  /** Returns a sentence, after a space, if the marked bytes belong to a key or to its hash. */
  private String key(FramePair pair, int world, BitSet marked) {
    for (Party party : zero.parties().stream().filter(Party::isHonest).toList()) {
      Bytes key = zero.key(party).bytes();
      for (Bytes known : List.of(key, Sha256.of(key))) {
        if (matches(pair.in(world), known).intersects(marked)) {
          String form = known.equals(key) ? "" : "the SHA-256 of ";
          return " In world " + world + " they come from " + form + party + "'s public key.";
        }
      }
    }
    return "";
  }

  private static BitSet matches(Bytes frame, Bytes known) {
    BitSet found = new BitSet();
    for (int from = 0; from + MIN_MATCH <= known.length(); from++) {
      int at = frame.indexOf(known.slice(from, from + MIN_MATCH));
      if (at >= 0) {
        found.set(at, at + MIN_MATCH);
      }
    }
    return found;
  }
}
