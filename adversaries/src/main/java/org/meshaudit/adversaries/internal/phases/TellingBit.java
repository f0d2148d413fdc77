package org.meshaudit.adversaries.internal.phases;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.meshaudit.games.internal.phases.Guesses;
import org.meshaudit.protocol.Bytes;

/**
 * Learns the one bit that best tells the worlds apart: a bit of an observation, or whether that
 * observation was made or reaches some length. If none stands out, it always answers 0.
 *
 * @param prefix what the names of the observations to look at start with
 */
record TellingBit(String prefix, String meaning) implements Guesses.Guesser<Map<String, Bytes>> {
  /** Chance reaches this many standard deviations in about one of two million bits. */
  private static final double THRESHOLD = 5;

  /** Position 9i says that byte i exists, and the next eight are its bits. */
  private static final int PER_BYTE = 9;

  private record Bit(String name, int position) {
    boolean in(Map<String, Bytes> view) {
      return isSet(view.getOrDefault(name, Bytes.EMPTY), position);
    }

    @Override
    public String toString() {
      int at = position / PER_BYTE;
      if (position % PER_BYTE > 0) {
        return "bit " + (position % PER_BYTE - 1) + " of byte " + at + " of [" + name + "]";
      }
      return at == 0
          ? "whether there is [" + name + "]"
          : "whether [" + name + "] has more than " + at + " bytes";
    }
  }

  /**
   * For each position of one observation, how often it was set in world 1 alone, and in 0 alone.
   */
  private static final class Counts {
    int[] up = new int[0];
    int[] down = new int[0];

    void add(Bytes zero, Bytes one) {
      int positions = PER_BYTE * Math.max(zero.length(), one.length());
      if (positions > up.length) {
        up = Arrays.copyOf(up, positions);
        down = Arrays.copyOf(down, positions);
      }
      for (int position = 0; position < positions; position++) {
        boolean inOne = isSet(one, position);
        if (inOne != isSet(zero, position)) {
          (inOne ? up : down)[position]++;
        }
      }
    }

    /** McNemar's statistic, as a number of standard deviations. */
    double strength(int position) {
      return Math.abs(up[position] - down[position])
          / Math.sqrt(Math.max(1, up[position] + down[position]));
    }
  }

  @Override
  public Guesses.Guess<Map<String, Bytes>> train(
      Stream<Guesses.Twins<Map<String, Bytes>>> training) {
    Map<String, Counts> counts = new TreeMap<>();
    training.forEach(
        twins ->
            Stream.concat(twins.zero().keySet().stream(), twins.one().keySet().stream())
                .filter(name -> name.startsWith(prefix))
                .distinct()
                .forEach(
                    name ->
                        counts
                            .computeIfAbsent(name, unused -> new Counts())
                            .add(
                                twins.zero().getOrDefault(name, Bytes.EMPTY),
                                twins.one().getOrDefault(name, Bytes.EMPTY))));
    Optional<Bit> best = strongest(counts);
    String tell = best.map(bit -> meaning + " What gave it away: " + bit + ".").orElse(meaning);
    return new Guesses.Guess<>(view -> best.filter(bit -> bit.in(view)).isPresent(), twins -> tell);
  }

  private static Optional<Bit> strongest(Map<String, Counts> counts) {
    Optional<Bit> best = Optional.empty();
    double toBeat = THRESHOLD;
    for (Map.Entry<String, Counts> entry : counts.entrySet()) {
      for (int position = 0; position < entry.getValue().up.length; position++) {
        if (entry.getValue().strength(position) > toBeat) {
          toBeat = entry.getValue().strength(position);
          best = Optional.of(new Bit(entry.getKey(), position));
        }
      }
    }
    return best;
  }

  private static boolean isSet(Bytes bytes, int position) {
    int at = position / PER_BYTE;
    return at < bytes.length() && (((bytes.get(at) << 1 | 1) >> (position % PER_BYTE)) & 1) != 0;
  }
}
