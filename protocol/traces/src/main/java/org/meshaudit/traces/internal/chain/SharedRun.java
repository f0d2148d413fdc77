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
    List<String> courses = trails.stream().map(trail -> course(trail.sent(field))).toList();
    // An address that goes back and forth has two kinds of message, and replaces nothing.
    return courses.stream().noneMatch(course -> course.contains("+-+"))
        && (courses.get(0).equals("-+") || courses.get(courses.size() - 1).equals("+-"));
  }

  /** Returns "+" for each stretch with the bytes, and "-" for each with quite other ones. */
  private String course(List<SentValue> sent) {
    StringBuilder course = new StringBuilder();
    for (SentValue one : sent) {
      int differences = first().differences(one.value(), own);
      char sign = differences == 0 ? '+' : '-';
      boolean telling =
          differences == 0
              || (differences >= LONG_ID && one.value().length() == first().first.value().length());
      if (telling && (course.isEmpty() || course.charAt(course.length() - 1) != sign)) {
        course.append(sign);
      }
    }
    return course.toString();
  }

  private boolean isIn(SentValue sent) {
    return first().differences(sent.value(), own) == 0;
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
