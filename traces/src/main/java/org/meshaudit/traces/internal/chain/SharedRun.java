package org.meshaudit.traces.internal.chain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bytes that several addresses send, and that neither chance nor a header explains.
 *
 * @param trails the addresses, in time order
 * @param own the offsets of those bytes
 * @param chance a bound on the chance that one of the addresses has them by accident
 * @param atOnce the most devices that send them at one time, counted up to 3
 * @param prompt whether most of the addresses start as the one before them ends
 */
record SharedRun(
    Agreement agreement,
    List<Trail> trails,
    BitSet own,
    double chance,
    int atOnce,
    boolean prompt) {
  /** This many are more than a type, a version and some flags. */
  private static final int LONG_ID = 8;

  /** And this many are more than a header that differs between makes. */
  static final int LONGER_THAN_HEADERS = 12;

  private static final int MANY = 3;

  static SharedRun of(Agreement agreement, BitSet own, double chance, long handover) {
    List<Trail> trails = agreement.trails();
    long prompt =
        IntStream.range(1, trails.size())
            .filter(
                i ->
                    trails.get(i - 1).sameHost(trails.get(i))
                        || trails.get(i - 1).span.gapTo(trails.get(i).span).orElse(0) <= handover)
            .count();
    return new SharedRun(
        agreement, trails, own, chance, atOnce(trails), 2 * prompt > trails.size() - 1);
  }

  Specimen first() {
    return agreement.first();
  }

  boolean isWholeField() {
    return agreement.offsets().cardinality() == first().value.length();
  }

  boolean isLong() {
    return own.cardinality() >= (isWholeField() ? LONG_ID : LONGER_THAN_HEADERS);
  }

  /** Devices of one make are heard together, or come and go with no regard to each other. */
  boolean looksLikeAMake() {
    return atOnce > 1 || (!prompt && !isLong());
  }

  /** Returns whether at least two of the addresses were heard with the bytes more than once. */
  boolean isRepeated(DataField field) {
    return trails.stream()
            .filter(
                trail -> {
                  List<SentValue> with =
                      trail.sent(field).stream().filter(this::isIn).limit(2).toList();
                  return with.size() > 1 || with.stream().anyMatch(one -> one.source().lasts() > 0);
                })
            .limit(2)
            .count()
        == 2;
  }

  /** Returns whether every address has the bytes in most of what it sends. */
  boolean isHabit(DataField field) {
    return trails.stream()
        .allMatch(
            trail ->
                2 * trail.sent(field).stream().filter(this::isIn).count()
                    > trail.sent(field).size());
  }

  /** Returns whether the first address had other bytes here before, or the last one after. */
  boolean rolls(DataField field) {
    return replaced(trails.get(0).sent(field), true)
        || replaced(trails.get(trails.size() - 1).sent(field), false);
  }

  /** An address that goes back and forth has two kinds of message, and replaces nothing. */
  private boolean replaced(List<SentValue> sent, boolean earlier) {
    int[] with = IntStream.range(0, sent.size()).filter(i -> isIn(sent.get(i))).toArray();
    int[] without =
        IntStream.range(0, sent.size())
            .filter(i -> sent.get(i).value().length() == first().first.value().length())
            .filter(i -> first().differences(sent.get(i).value(), own) >= LONG_ID)
            .toArray();
    return without.length > 0
        && (earlier ? without[without.length - 1] < with[0] : without[0] > with[with.length - 1]);
  }

  private boolean isIn(SentValue sighting) {
    return first().differences(sighting.value(), own) == 0;
  }

  private static int atOnce(List<Trail> trails) {
    int most = 1;
    List<Trail> heard = new ArrayList<>();
    for (Trail trail : trails) {
      heard.removeIf(
          other ->
              !other.span.overlaps(trail.span)
                  || (other.sameHost(trail) && other.end() <= trail.end()));
      if (heard.stream().noneMatch(trail::sameHost)) {
        heard.add(trail);
      }
      most = Math.max(most, heard.size());
      if (most == MANY) {
        break;
      }
    }
    return most;
  }
}
