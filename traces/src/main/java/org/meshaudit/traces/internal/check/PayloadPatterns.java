package org.meshaudit.traces.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The bytes that stay fixed or count upwards in the messages of one address. */
final class PayloadPatterns {
  /** A counter's lowest byte rises by at most this much between two messages that are heard. */
  static final int MAX_STEP = 32;

  static final double STEP_CHANCE = MAX_STEP / 256.0;

  /** A byte with one value in {@code hits} of {@code trials} messages. */
  record Constant(int value, int hits, int trials) {}

  /**
   * A byte that rose a little in {@code hits} of {@code trials} steps.
   *
   * @param rate the median rise in a microsecond
   */
  record Counter(
      int offset,
      int hits,
      int trials,
      double rate,
      int longestStep,
      HeardAdvertisement first,
      HeardAdvertisement last) {
    /** Returns whether {@code later} takes up where this leaves off, in steps or in time. */
    boolean leadsTo(Counter later) {
      int rise = rise(last, later.first, offset);
      return (rise > 0 && rise <= longestStep) || predicts(later.first);
    }

    boolean predicts(HeardAdvertisement other) {
      double expected = rate * (other.micros() - last.micros());
      double error = Math.IEEEremainder(rise(last, other, offset) - expected, 256);
      return Math.abs(expected) < 256 && Math.abs(error) <= 2 + Math.abs(expected) / 16;
    }
  }

  final String sender;
  final AddressSpan span;
  final boolean privateAddress;
  final List<HeardAdvertisement> messages;

  /** By offset. A habit holds for most messages, because some may be relayed for others. */
  final Map<Integer, Constant> constants = new TreeMap<>();

  final Map<Integer, Counter> counters = new TreeMap<>();

  /**
   * Both lists are in time order. Patterns are sought from byte {@code from}, in {@code least}
   * messages or more.
   */
  PayloadPatterns(
      List<HeardAdvertisement> frames, List<HeardAdvertisement> messages, int from, int least) {
    this.messages = messages;
    sender = frames.get(0).senderName();
    span = new AddressSpan(frames);
    privateAddress = frames.get(0).hasPrivateAddress();
    int longest = messages.stream().mapToInt(message -> message.payload().length()).max().orElse(0);
    for (int offset = from; offset < longest; offset++) {
      int at = offset;
      List<HeardAdvertisement> reaching =
          messages.stream().filter(message -> at < message.payload().length()).toList();
      findConstant(reaching, offset, least);
      findCounter(reaching, offset);
    }
  }

  boolean has(int offset, int value) {
    Constant constant = constants.get(offset);
    return constant != null && constant.value() == value;
  }

  private void findConstant(List<HeardAdvertisement> reaching, int offset, int least) {
    int[] counts = new int[256];
    reaching.forEach(message -> counts[message.payload().get(offset)]++);
    int value = CiphertextRules.commonest(counts);
    if (counts[value] >= least && 2 * counts[value] > reaching.size()) {
      constants.put(offset, new Constant(value, counts[value], reaching.size()));
    }
  }

  private void findCounter(List<HeardAdvertisement> reaching, int offset) {
    IntUnaryOperator step = i -> rise(reaching.get(i - 1), reaching.get(i), offset);
    int[] small =
        IntStream.range(1, reaching.size())
            .filter(i -> step.applyAsInt(i) > 0 && step.applyAsInt(i) <= MAX_STEP)
            .toArray();
    if (small.length >= 2 && 2 * small.length >= reaching.size() - 1) {
      double[] rates =
          Arrays.stream(small)
              .mapToDouble(
                  i ->
                      step.applyAsInt(i)
                          / (double)
                              Math.max(1, reaching.get(i).micros() - reaching.get(i - 1).micros()))
              .sorted()
              .toArray();
      int longestStep = Arrays.stream(small).map(step).max().orElseThrow();
      counters.put(
          offset,
          new Counter(
              offset,
              small.length,
              reaching.size() - 1,
              rates[rates.length / 2],
              longestStep,
              reaching.get(small[0] - 1),
              reaching.get(small[small.length - 1])));
    }
  }

  private static int rise(HeardAdvertisement from, HeardAdvertisement to, int offset) {
    return (to.payload().get(offset) - from.payload().get(offset)) & 0xff;
  }
}
