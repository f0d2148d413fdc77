package org.meshaudit.traces.internal.air;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sums up a capture by address, so that a user can pick what to check. */
public final class Advertisers implements Consumer<Advertisement> {
  /** With the bound on selectors, this keeps the list within a heap of 1 GB. */
  public static final int MAX_LISTED = 200_000;

  private static final int MAX_SELECTORS = 16;

  /** What one address sent. */
  private static final class Advertiser {
    private final String address;
    private final AddressKind kind;
    private final BitSet types = new BitSet();
    private final Set<String> selectors = new LinkedHashSet<>();
    private long count;
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;
    private int strongest = Signal.UNKNOWN;
    private boolean moreSelectors;

    private Advertiser(String address, AddressKind kind) {
      this.address = address;
      this.kind = kind;
    }

    private void add(Advertisement one) {
      count++;
      first = Math.min(first, one.micros());
      last = Math.max(last, one.micros() + one.lasts());
      int dbm = one.stamp().signal().dbm();
      if (dbm != Signal.UNKNOWN && (strongest == Signal.UNKNOWN || dbm > strongest)) {
        strongest = dbm;
      }
      for (AdStructures.Structure structure : AdStructures.of(one.data()).all()) {
        types.set(structure.type());
        for (String selector : structure.selectors()) {
          if (selectors.size() < MAX_SELECTORS) {
            selectors.add(selector);
          }
          moreSelectors |= !selectors.contains(selector);
        }
      }
    }

    private String row() {
      return ROW.formatted(
              address,
              kind,
              count,
              (last - first) / 1_000_000,
              strongest == Signal.UNKNOWN ? "-" : strongest,
              types.isEmpty()
                  ? "-"
                  : types.stream().mapToObj("%02X"::formatted).collect(Collectors.joining(",")),
              String.join(", ", selectors) + (moreSelectors ? " and more" : ""))
          .strip();
    }
  }

  private static final String ROW = "%-17s  %-7s  %7s  %7s  %4s  %-11s  %s";

  private final Map<String, Advertiser> byAddress = new LinkedHashMap<>();
  private long unlisted;

  @Override
  public void accept(Advertisement one) {
    if (!one.wasAired()) {
      return;
    }
    String address = Objects.requireNonNullElse(one.sender(), "anonymous");
    if (byAddress.size() < MAX_LISTED || byAddress.containsKey(address)) {
      byAddress
          .computeIfAbsent(address, unused -> new Advertiser(address, AddressKind.of(one)))
          .add(one);
    } else {
      unlisted++;
    }
  }

  /**
   * Returns a heading and a line for each address, the busiest first. None quotes the capture's
   * text.
   */
  public Stream<String> table() {
    return Stream.concat(
        Stream.of(
            ROW.formatted("address", "kind", "adverts", "seconds", "dBm", "AD types", "picked by")),
        byAddress.values().stream()
            .sorted(Comparator.comparingLong(one -> -one.count))
            .map(Advertiser::row));
  }

  /** Returns how many advertisements came from addresses beyond {@link #MAX_LISTED}. */
  public long unlisted() {
    return unlisted;
  }
}
