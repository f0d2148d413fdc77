package org.meshaudit.traces.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.air.EnglishText;

/**
 * Compares each address with every one that appears after it has gone. Digests and requests are
 * left out: they describe the messages that a device holds, which link it by design.
 */
final class LinkabilityRule {
  /** Another app's bytes are not random, so a few may agree between any two devices. */
  private static final int FOREIGN_ID_BYTES = 4;

  private static final int MAX_BYSTANDERS = 64;
  private static final int MAX_FINDINGS = 100;

  private final boolean ours;
  private final List<PayloadPatterns> addresses;
  private final List<Finding> links = new ArrayList<>();
  private final List<Finding> doubts = new ArrayList<>();
  private final double alpha;

  private LinkabilityRule(JudgedTraffic traffic) {
    ours = traffic.ours();
    // Our relays repeat messages under other addresses. In another app, a repeat is a link.
    Map<String, List<HeardAdvertisement>> messages =
        JudgedTraffic.group(
            ours ? JudgedTraffic.firstOfEachPayload(traffic.messages()) : traffic.messages(),
            HeardAdvertisement::senderName);
    addresses =
        JudgedTraffic.group(traffic.sightings(), HeardAdvertisement::senderName).entrySet().stream()
            .filter(
                entry ->
                    entry.getValue().get(0).sender() != null
                        && messages.containsKey(entry.getKey()))
            .map(
                entry ->
                    new PayloadPatterns(
                        entry.getValue(),
                        JudgedTraffic.firstOfEachPayload(
                            messages.getOrDefault(entry.getKey(), List.of())),
                        ours ? Frame.HEADER_BYTES : 0,
                        ours ? 2 : 1))
            .toList();
    double pairs = Math.max(1, addresses.size() * (addresses.size() - 1.0) / 2);
    // Two kinds of habit, at each offset that a structure can have, in each pair.
    alpha = traffic.expected().alphaPerRule() / (2 * 255 * pairs);
  }

  static RuleResult judge(JudgedTraffic traffic) {
    LinkabilityRule rule = new LinkabilityRule(traffic);
    long handover = 4 * traffic.expected().periodMicros();
    int changes = 0;
    int telling = 0;
    for (PayloadPatterns old : rule.addresses) {
      List<PayloadPatterns> later =
          rule.addresses.stream().filter(fresh -> fresh.start > old.end).toList();
      List<PayloadPatterns> bystanders =
          rule.addresses.stream()
              .filter(other -> !other.sender.equals(old.sender) && other.overlaps(old))
              .limit(MAX_BYSTANDERS)
              .toList();
      later.forEach(fresh -> rule.compare(old, fresh, bystanders));
      List<PayloadPatterns> heirs =
          later.stream().filter(fresh -> fresh.start - old.end <= handover).toList();
      changes += heirs.isEmpty() ? 0 : 1;
      telling += heirs.stream().anyMatch(fresh -> rule.couldShowLink(old, fresh)) ? 1 : 0;
    }
    if (!rule.links.isEmpty()) {
      return RuleResult.fail("the payload links addresses", rule.links);
    }
    if (!rule.doubts.isEmpty()) {
      return RuleResult.undecided(
              "addresses have bytes in common, and no other device shows whether all do")
          .noting(rule.doubts);
    }
    if (telling == 0) {
      return RuleResult.undecided(
          changes == 0
              ? "no device changes its address in the capture"
              : "too few messages were heard before and after a change of address");
    }
    return RuleResult.pass(
        "no constant or counter crosses "
            + EnglishText.count(telling, "possible change")
            + " of address");
  }

  /** Returns whether a perfect counter, the fainter of the two habits, would be significant. */
  private boolean couldShowLink(PayloadPatterns old, PayloadPatterns fresh) {
    int before = old.messages.size() - 1;
    int after = fresh.messages.size() - 1;
    return !ours
        || (Math.min(before, after) >= 2
            && Math.pow(PayloadPatterns.STEP_CHANCE, before + after) <= alpha);
  }

  private void compare(
      PayloadPatterns old, PayloadPatterns fresh, List<PayloadPatterns> bystanders) {
    if (links.size() >= MAX_FINDINGS) {
      return;
    }
    List<Integer> shared =
        old.constants.keySet().stream()
            .filter(offset -> sharesConstant(old, fresh, offset))
            .toList();
    int needed = ours ? 1 : FOREIGN_ID_BYTES;
    // A value that another device sends at the same time belongs to the app, and names nobody.
    if (shared.size() >= needed
        && bystanders.stream().allMatch(other -> unlike(old, other, shared).size() >= needed)) {
      List<Integer> own = bystanders.isEmpty() ? shared : unlike(old, bystanders.get(0), shared);
      add(
          old,
          fresh,
          bystanders,
          "the same "
              + EnglishText.count(own.size(), "constant byte")
              + ", the first at offset "
              + own.get(0));
    }
    old.counters.forEach(
        (offset, counter) -> {
          PayloadPatterns.Counter next = fresh.counters.get(offset);
          if (next != null
              && counter.leadsTo(next)
              && TailProbability.atLeast(
                      counter.hits() + next.hits(),
                      counter.trials() + next.trials(),
                      PayloadPatterns.STEP_CHANCE)
                  <= alpha
              && (ours || bystanders.stream().noneMatch(other -> keepsSameClock(counter, other)))) {
            add(old, fresh, bystanders, "one counter at offset " + offset);
          }
        });
  }

  private boolean sharesConstant(PayloadPatterns old, PayloadPatterns fresh, int offset) {
    PayloadPatterns.Constant before = requireNonNull(old.constants.get(offset));
    PayloadPatterns.Constant after = fresh.constants.get(offset);
    if (after == null || after.value() != before.value()) {
      return false;
    }
    // The last byte of the ephemeral key has 128 values, which bounds all the others too.
    return !ours
        || 128
                * TailProbability.atLeast(
                    before.hits() + after.hits(), before.trials() + after.trials(), 1.0 / 128)
            <= alpha;
  }

  private static List<Integer> unlike(
      PayloadPatterns old, PayloadPatterns other, List<Integer> offsets) {
    return offsets.stream()
        .filter(offset -> !other.has(offset, requireNonNull(old.constants.get(offset)).value()))
        .toList();
  }

  private static boolean keepsSameClock(PayloadPatterns.Counter counter, PayloadPatterns other) {
    PayloadPatterns.Counter theirs = other.counters.get(counter.offset());
    return theirs != null && counter.predicts(theirs.last());
  }

  private void add(
      PayloadPatterns old, PayloadPatterns fresh, List<PayloadPatterns> bystanders, String what) {
    List<Finding> findings = ours || !bystanders.isEmpty() ? links : doubts;
    if (findings.size() < MAX_FINDINGS) {
      findings.add(
          Finding.of(
              old.sender + " and then " + fresh.sender + " send " + what,
              List.of(old.messages.get(old.messages.size() - 1), fresh.messages.get(0))));
    }
  }
}
