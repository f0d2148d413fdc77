package org.meshaudit.traces.internal.check;

import static org.meshaudit.traces.internal.air.FrameLayout.KEY_END;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.stats.TailProbability;

/**
 * The rules on what is inside message frames: an X25519 key, then bytes that should look random.
 */
final class CiphertextRules {
  private static final int VALUES = 256;
  private static final RuleResult NEEDS_FORMAT =
      RuleResult.notApplicable("this rule needs the protocol's wire format");

  private CiphertextRules() {}

  /** A relayed copy repeats the key with the whole ciphertext, and is no reuse. */
  static RuleResult freshKeys(JudgedTraffic traffic) {
    if (!traffic.ours()) {
      return NEEDS_FORMAT;
    }
    List<HeardAdvertisement> messages = distinct(traffic);
    List<Observation> findings =
        JudgedTraffic.group(
                messages, message -> message.payload().slice(Frame.HEADER_BYTES, KEY_END))
            .values()
            .stream()
            .filter(same -> same.size() > 1)
            .map(
                same ->
                    Observation.of(
                        same.size() + " different messages have one ephemeral key", same))
            .toList();
    if (!findings.isEmpty()) {
      return RuleResult.fail(
          EnglishText.count(findings.size(), "ephemeral key") + " used again", findings);
    }
    return messages.size() < 2
        ? RuleResult.undecided("comparing keys takes 2 different messages")
        : RuleResult.pass(
            messages.size() + " different messages have " + messages.size() + " different keys");
  }

  /**
   * Three families of exact binomial tests, each with a third of alpha under Bonferroni's bound.
   */
  static RuleResult unbiased(JudgedTraffic traffic) {
    if (!traffic.ours()) {
      return NEEDS_FORMAT;
    }
    List<HeardAdvertisement> messages = distinct(traffic);
    int length = traffic.link().frameBytes();
    double alpha = traffic.expected().alphaPerRule() / 3;
    double perBit = alpha / (2.0 * Byte.SIZE * length);
    List<Observation> findings = new ArrayList<>();
    int[] pooled = new int[VALUES];
    for (int offset = Frame.HEADER_BYTES; offset < length; offset++) {
      int[] counts = new int[VALUES];
      for (HeardAdvertisement message : messages) {
        if (offset < message.payload().length()) {
          counts[message.payload().get(offset)]++;
        }
      }
      // An X25519 key is below 2^255, so the top bit of its last byte is always 0.
      int bits = offset == KEY_END - 1 ? 7 : 8;
      Optional<Observation> common =
          commonValue(messages, offset, counts, bits, alpha / (length * VALUES));
      (common.isPresent() ? common : skewedBit(messages, offset, counts, bits, perBit))
          .ifPresent(findings::add);
      if (bits == Byte.SIZE) {
        Arrays.setAll(pooled, value -> pooled[value] + counts[value]);
      }
    }
    skewedValue(messages, pooled, alpha / (2 * VALUES)).ifPresent(findings::add);
    if (!findings.isEmpty()) {
      return RuleResult.fail(
          "ciphertext bytes are not uniform over " + messages.size() + " messages", findings);
    }
    int needed = (int) Math.ceil(-Math.log(perBit) / Math.log(2));
    return messages.size() < needed
        ? RuleResult.undecided(
            "even a stuck bit takes "
                + needed
                + " different messages to show, and there are "
                + messages.size())
        : RuleResult.pass(
            "no bit, byte or value stands out in " + messages.size() + " different messages");
  }

  private static Optional<Observation> commonValue(
      List<HeardAdvertisement> messages, int offset, int[] counts, int bits, double alpha) {
    int value = commonest(counts);
    int total = Arrays.stream(counts).sum();
    if (TailProbability.atLeast(counts[value], total, 1.0 / (1 << bits)) > alpha) {
      return Optional.empty();
    }
    String text =
        "byte %d is 0x%02x in %d of %d messages".formatted(offset, value, counts[value], total);
    return Optional.of(Observation.of(text, having(messages, offset, 0xff, value)));
  }

  private static Optional<Observation> skewedBit(
      List<HeardAdvertisement> messages, int offset, int[] counts, int bits, double alpha) {
    int total = Arrays.stream(counts).sum();
    for (int bit = 0; bit < bits; bit++) {
      int mask = 1 << bit;
      int ones =
          IntStream.range(0, VALUES)
              .filter(value -> (value & mask) != 0)
              .map(value -> counts[value])
              .sum();
      int most = Math.max(ones, total - ones);
      if (TailProbability.atLeast(most, total, 0.5) <= alpha) {
        String text =
            "bit %d of byte %d is %d in %d of %d messages"
                .formatted(bit, offset, most == ones ? 1 : 0, most, total);
        return Optional.of(
            Observation.of(text, having(messages, offset, mask, most == ones ? mask : 0)));
      }
    }
    return Optional.empty();
  }

  private static Optional<Observation> skewedValue(
      List<HeardAdvertisement> messages, int[] counts, double alpha) {
    int total = Arrays.stream(counts).sum();
    for (int value = 0; value < VALUES; value++) {
      int count = counts[value];
      if (Math.min(
              TailProbability.atLeast(count, total, 1.0 / VALUES),
              TailProbability.atLeast(total - count, total, 1 - 1.0 / VALUES))
          <= alpha) {
        String text =
            "0x%02x occurs %d times in all positions, where %d are expected"
                .formatted(value, count, total / VALUES);
        return Optional.of(Observation.of(text, messages));
      }
    }
    return Optional.empty();
  }

  private static int commonest(int[] counts) {
    int best = 0;
    for (int value = 1; value < counts.length; value++) {
      best = counts[value] > counts[best] ? value : best;
    }
    return best;
  }

  private static List<HeardAdvertisement> having(
      List<HeardAdvertisement> messages, int offset, int mask, int value) {
    return messages.stream()
        .filter(
            message ->
                offset < message.payload().length()
                    && (message.payload().get(offset) & mask) == value)
        .toList();
  }

  private static List<HeardAdvertisement> distinct(JudgedTraffic traffic) {
    return JudgedTraffic.firstOfEachPayload(traffic.messages()).stream()
        .filter(message -> message.payload().length() >= KEY_END)
        .toList();
  }
}
