package org.meshaudit.traces.internal.chain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Gamma;

/**
 * Explains what the addresses have in common in one field. The weightiest agreement goes first, and
 * each byte is explained once, so a make's header plus one lucky byte is no identifier.
 */
final class SharedRuns {
  private static final int MAX_PATTERNS = 8;

  private final DataField field;
  private final List<Specimen> all;
  private final Map<Integer, List<Specimen>> byLength;
  private final Map<Integer, ByteCensus> censuses = new HashMap<>();
  private final long handover;
  private final double logAlpha;
  private final List<SharedRun> runs = new ArrayList<>();

  private SharedRuns(DataField field, List<Specimen> all, long handover, double alpha) {
    this.field = field;
    this.all = all;
    this.handover = handover;
    byLength = all.stream().collect(Collectors.groupingBy(one -> one.value.length()));
    // One test for each offset at which a run can start, and one for each pattern of pieces.
    logAlpha = Math.log(alpha / (Collections.max(byLength.keySet()) + MAX_PATTERNS));
  }

  /** Takes the specimens in the time order of their addresses, and marks what is explained. */
  static List<SharedRun> among(List<Specimen> all, DataField field, long handover, double alpha) {
    SharedRuns shared = new SharedRuns(field, all, handover, alpha);
    List<Agreement> agreements = new ArrayList<>(Agreement.runs(all));
    if (field.equals(DataField.NAME)) {
      // A name may be shorter than any run.
      agreements.addAll(Agreement.at(all, Specimen::everyOffset));
    }
    shared.explain(agreements);
    for (BitSet pieces : shared.commonestPieces()) {
      shared.explain(
          Agreement.at(
              all,
              one ->
                  pieces.length() <= one.value.length() && !one.explained.intersects(pieces)
                      ? pieces
                      : new BitSet()));
    }
    return shared.runs;
  }

  private void explain(List<Agreement> agreements) {
    record Weighed(long weight, Agreement agreement) {}
    agreements.stream()
        .map(one -> new Weighed(one.weight(), one))
        .sorted(Comparator.comparingLong(Weighed::weight).reversed())
        .forEachOrdered(one -> explain(one.agreement()));
  }

  private void explain(Agreement agreement) {
    Specimen first = agreement.first();
    BitSet own = (BitSet) agreement.offsets().clone();
    agreement.specimens().forEach(one -> own.andNot(one.explained));
    int addresses = agreement.trails().size();
    // Most agreements are accidents, and fail even if every byte is as rare as can be.
    if (!standsOut(addresses, -own.cardinality() * Math.log(256))) {
      return;
    }
    int length = first.value.length();
    ByteCensus census =
        censuses.computeIfAbsent(
            length, unused -> new ByteCensus(byLength.getOrDefault(length, List.of())));
    int holders =
        (int) agreement.specimens().stream().filter(one -> one.value.length() == length).count();
    double logChance = 0;
    for (int at : own.stream().toArray()) {
      double chance = first.isPadding(at) ? 1 : census.chance(at, first.value.get(at), holders);
      own.set(at, chance < 1);
      logChance += Math.log(chance);
    }
    // Names often differ in one letter. Elsewhere, one byte may as well be a state.
    if (own.cardinality() < (field.equals(DataField.NAME) ? 1 : 2)
        || !standsOut(addresses, logChance)) {
      return;
    }
    SharedRun run =
        SharedRun.of(
            agreement, own, Math.min(1, Math.exp(logChance) * all.size() * addresses), handover);
    runs.add(run);
    for (Specimen one : agreement.specimens()) {
      one.explained.or(own);
      if (run.looksLikeAMake()) {
        one.common.or(own);
      }
    }
  }

  /**
   * Bonferroni's bound over all groups of that size, with half as much alpha for each next size.
   */
  private boolean standsOut(int addresses, double logChance) {
    double logGroups = addresses * Math.log(all.size()) - Gamma.logGamma(addresses + 1.0);
    return logGroups + (addresses - 1) * (Math.log(2) + logChance) <= logAlpha;
  }

  /**
   * An identifier may lie in pieces too short for a run. Returns where most addresses have such.
   */
  private List<BitSet> commonestPieces() {
    Map<BitSet, Integer> counts = new LinkedHashMap<>();
    for (int i = 0; i < all.size(); i++) {
      if (i == 0 || !all.get(i).trail.equals(all.get(i - 1).trail)) {
        BitSet steady = all.get(i).steadyIn(field);
        steady.andNot(all.get(i).explained);
        if (steady.cardinality() >= Agreement.SHORTEST
            && steady.nextClearBit(steady.nextSetBit(0)) < steady.length()) {
          counts.merge(steady, 1, Integer::sum);
        }
      }
    }
    return counts.entrySet().stream()
        .sorted(Map.Entry.<BitSet, Integer>comparingByValue().reversed())
        .limit(MAX_PATTERNS)
        .map(Map.Entry::getKey)
        .toList();
  }
}
