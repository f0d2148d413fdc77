package org.meshaudit.traces.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.check.PayloadHistory.Use;

/**
 * Compares each address with every one that appears after it has gone. Digests and requests are
 * left out: they describe the messages that a device holds, which link it by design.
 */
final class LinkabilityRule {
  private static final int MAX_BYSTANDERS = 64;
  private static final int MAX_FINDINGS = 100;
  private static final int OFFSETS = 255;

  /** Exposure Notification keeps an identifier for up to 20 minutes. */
  private static final long ID_LIFE_MICROS = 1_200_000_000;

  private record Address(PayloadPatterns patterns, PayloadHistory history) {}

  private final boolean ours;
  private final List<Address> addresses = new ArrayList<>();
  private final Map<Address, List<Address>> bystanders = new HashMap<>();
  private final List<Observation> links = new ArrayList<>();
  private final List<Observation> doubts = new ArrayList<>();

  /** The share of each kind of pattern, at each offset, in each pair of addresses. */
  private final double alpha;

  private LinkabilityRule(JudgedTraffic traffic) {
    ours = traffic.ours();
    // Our relays repeat messages under other addresses. In another app, a repeat is a link.
    Map<String, List<HeardAdvertisement>> messages =
        JudgedTraffic.group(
            ours ? JudgedTraffic.firstOfEachPayload(traffic.messages()) : traffic.messages(),
            HeardAdvertisement::senderName);
    JudgedTraffic.group(traffic.sightings(), HeardAdvertisement::senderName)
        .forEach(
            (sender, frames) -> {
              List<HeardAdvertisement> sent = messages.get(sender);
              if (sent != null && frames.get(0).sender() != null) {
                addresses.add(
                    new Address(
                        new PayloadPatterns(
                            frames,
                            JudgedTraffic.firstOfEachPayload(sent),
                            ours ? Frame.HEADER_BYTES : 0,
                            ours ? 2 : 1),
                        new PayloadHistory(ours ? List.of() : sent)));
              }
            });
    double pairs = Math.max(1, addresses.size() * (addresses.size() - 1.0) / 2);
    alpha = traffic.expected().alphaPerRule() / (2 * OFFSETS * pairs);
  }

  static RuleResult judge(JudgedTraffic traffic) {
    return new LinkabilityRule(traffic).judge(4 * traffic.expected().periodMicros());
  }

  private RuleResult judge(long handover) {
    int changes = 0;
    int telling = 0;
    for (Address old : addresses) {
      boolean changed = false;
      boolean tells = false;
      for (Address fresh : addresses) {
        OptionalLong gap = old.patterns.span.gapTo(fresh.patterns.span);
        // Two static or public addresses are two devices. Our random bytes link them all the same.
        boolean rotation = old.patterns.privateAddress && fresh.patterns.privateAddress;
        if (gap.isPresent() && (ours || rotation) && links.size() < MAX_FINDINGS) {
          compare(old, fresh, gap.getAsLong());
        }
        if (gap.isPresent() && rotation && gap.getAsLong() <= handover) {
          changed = true;
          tells |= couldShowLink(old.patterns, fresh.patterns);
        }
      }
      changes += changed ? 1 : 0;
      telling += tells ? 1 : 0;
    }
    if (!links.isEmpty()) {
      return RuleResult.fail("the payload links addresses", links);
    }
    if (!doubts.isEmpty()) {
      return RuleResult.undecided(
              "addresses have bytes in common, and other devices do not show whether those are an identifier")
          .noting(doubts);
    }
    if (telling == 0) {
      return RuleResult.undecided(
          changes == 0
              ? "no device changes its private address in the capture"
              : "too few messages were heard before and after a change of address");
    }
    return RuleResult.pass(
        "no constant or counter crosses "
            + EnglishText.count(telling, "possible change")
            + " of address");
  }

  /** Returns whether a perfect counter, the fainter of the two patterns, would be significant. */
  private boolean couldShowLink(PayloadPatterns old, PayloadPatterns fresh) {
    int before = old.messages.size() - 1;
    int after = fresh.messages.size() - 1;
    return !ours
        || (Math.min(before, after) >= 2
            && Math.pow(PayloadPatterns.STEP_CHANCE, before + after) <= alpha);
  }

  private void compare(Address old, Address fresh, long gap) {
    List<Integer> shared =
        old.patterns.constants.keySet().stream()
            .filter(offset -> sharesConstant(old.patterns, fresh.patterns, offset))
            .toList();
    if (ours) {
      compareConstants(old, fresh, shared);
    } else {
      compareIdentifiers(old, fresh, shared, gap);
    }
    old.patterns.counters.forEach(
        (offset, counter) -> {
          PayloadPatterns.Counter next = fresh.patterns.counters.get(offset);
          if (next != null
              && counter.leadsTo(next)
              && TailProbability.atLeast(
                      counter.hits() + next.hits(),
                      counter.trials() + next.trials(),
                      PayloadPatterns.STEP_CHANCE)
                  <= alpha
              && (ours
                  || bystanders(old).stream()
                      .noneMatch(other -> keepsSameClock(counter, other.patterns)))) {
            add(ours || !bystanders(old).isEmpty(), old, fresh, "one counter at offset " + offset);
          }
        });
  }

  /** A value that another device sends at the same time belongs to the app, and names nobody. */
  private void compareConstants(Address old, Address fresh, List<Integer> shared) {
    List<Integer> own = shared;
    for (Address other : shared.isEmpty() ? List.<Address>of() : bystanders(old)) {
      List<Integer> unlike =
          shared.stream()
              .filter(offset -> !other.patterns.has(offset, valueAt(old, offset)))
              .toList();
      own = unlike.size() < own.size() ? unlike : own;
    }
    if (!own.isEmpty()) {
      String count = EnglishText.count(own.size(), "constant byte");
      add(true, old, fresh, "the same " + count + ", the first at offset " + own.get(0));
    }
  }

  /** Half of the constants' share of alpha goes to them, and half to the payloads at the change. */
  private void compareIdentifiers(Address old, Address fresh, List<Integer> constants, long gap) {
    Map<SharedBytes, Double> candidates = new LinkedHashMap<>();
    double half = alpha * OFFSETS / 2;
    if (!constants.isEmpty()) {
      candidates.put(
          new SharedBytes(
              likest(old, constants),
              likest(fresh, constants),
              constants,
              old.patterns.constants.size()),
          half);
    }
    if (gap <= ID_LIFE_MICROS) {
      int pairs = old.history.latest.size() * fresh.history.earliest.size();
      for (Use before : old.history.latest) {
        List<Integer> all = IntStream.range(0, before.payload().length()).boxed().toList();
        for (Use after : fresh.history.earliest) {
          candidates.put(new SharedBytes(before, after, all, all.size()), half / pairs);
        }
      }
    }
    Supplier<List<PayloadHistory>> others =
        () ->
            Stream.concat(bystanders(old).stream(), bystanders(fresh).stream())
                .map(Address::history)
                .toList();
    String unclear = null;
    for (Map.Entry<SharedBytes, Double> candidate : candidates.entrySet()) {
      SharedBytes bytes = candidate.getKey();
      SharedBytes.Kind kind = bytes.judge(old.history, fresh.history, others, candidate.getValue());
      if (kind == SharedBytes.Kind.FIXED_ID || kind == SharedBytes.Kind.ROLLING_ID) {
        add(
            true,
            old,
            fresh,
            bytes.describe(kind),
            List.of(bytes.before.last(), bytes.after.first()));
        return;
      }
      unclear =
          unclear == null && kind == SharedBytes.Kind.UNCLEAR ? bytes.describe(kind) : unclear;
    }
    if (unclear != null) {
      add(false, old, fresh, unclear);
    }
  }

  /** Returns the payload that has most of the address's constants. */
  private static Use likest(Address address, List<Integer> offsets) {
    return Collections.max(
        address.history.uses,
        Comparator.comparingLong(
            use ->
                offsets.stream()
                    .filter(at -> at < use.payload().length())
                    .filter(at -> use.payload().get(at) == valueAt(address, at))
                    .count()));
  }

  private boolean sharesConstant(PayloadPatterns old, PayloadPatterns fresh, int offset) {
    PayloadPatterns.Constant before = requireNonNull(old.constants.get(offset));
    PayloadPatterns.Constant after = fresh.constants.get(offset);
    if (after == null || after.value() != before.value()) {
      return false;
    }
    // The last byte of the ephemeral key has 128 values, which bounds all the others too.
    int hits = before.hits() + after.hits();
    return !ours
        || 128 * TailProbability.atLeast(hits, before.trials() + after.trials(), 1.0 / 128)
            <= alpha;
  }

  private static int valueAt(Address address, int offset) {
    return requireNonNull(address.patterns.constants.get(offset)).value();
  }

  private List<Address> bystanders(Address address) {
    return bystanders.computeIfAbsent(
        address,
        unused ->
            addresses.stream()
                .filter(other -> !other.equals(address))
                .filter(other -> other.patterns.span.overlaps(address.patterns.span))
                .limit(MAX_BYSTANDERS)
                .toList());
  }

  private static boolean keepsSameClock(PayloadPatterns.Counter counter, PayloadPatterns other) {
    PayloadPatterns.Counter theirs = other.counters.get(counter.offset());
    return theirs != null && counter.predicts(theirs.last());
  }

  private void add(boolean sure, Address old, Address fresh, String what) {
    List<HeardAdvertisement> before = old.patterns.messages;
    add(
        sure,
        old,
        fresh,
        what,
        List.of(before.get(before.size() - 1), fresh.patterns.messages.get(0)));
  }

  private void add(
      boolean sure, Address old, Address fresh, String what, List<HeardAdvertisement> frames) {
    List<Observation> findings = sure ? links : doubts;
    if (findings.size() < MAX_FINDINGS) {
      findings.add(
          Observation.of(
              old.patterns.sender + " and then " + fresh.patterns.sender + " send " + what,
              frames));
    }
  }
}
