package org.meshaudit.cli.internal.trace;

import java.util.List;
import java.util.Map;
import org.meshaudit.games.Verdict;
import org.meshaudit.reports.internal.TimeLine;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.chain.Chain;
import org.meshaudit.traces.internal.chain.Clue;
import org.meshaudit.traces.internal.chain.Trail;

/** Restates chains for the JSON and for the page. */
final class ChainFindings {
  private ChainFindings() {}

  static Map<String, Object> whole(Chain chain) {
    return Map.of(
        "sure",
        chain.isSure(),
        "seconds",
        chain.micros() / 1e6,
        "falseLinkChance",
        chain.chance(),
        "addresses",
        chain.trails().stream().map(ChainFindings::whole).toList(),
        "clues",
        chain.clues().stream().map(ChainFindings::whole).toList());
  }

  static TimeLine timeLine(List<Chain> chains) {
    long origin = chains.stream().mapToLong(Chain::start).min().orElse(0);
    return new TimeLine(
        chains.stream()
            .map(
                chain ->
                    new TimeLine.Track(
                        chain.isSure() ? Verdict.FAIL : Verdict.INCONCLUSIVE,
                        "%s for %d s, under %s"
                            .formatted(
                                chain.isSure() ? "Followed" : "In doubt: followed",
                                Math.round(chain.micros() / 1e6),
                                EnglishText.count(chain.trails().size(), "address")),
                        "by " + chain.evidence(),
                        chain.trails().stream()
                            .map(
                                trail ->
                                    new TimeLine.Stretch(
                                        trail.address(),
                                        (trail.start() - origin) / 1e6,
                                        (trail.end() - origin) / 1e6))
                            .toList()))
            .toList());
  }

  private static Map<String, Object> whole(Trail trail) {
    return Map.of(
        "address",
        trail.address(),
        "kind",
        trail.kind().toString(),
        "fromMicros",
        trail.start(),
        "toMicros",
        trail.end());
  }

  private static Map<String, Object> whole(Clue clue) {
    return Map.of(
        "kind",
        clue.kind().toString(),
        "field",
        clue.field(),
        "offset",
        clue.offset(),
        "bytes",
        clue.bytes(),
        "doubt",
        clue.doubt(),
        "addresses",
        clue.trails().stream().map(Trail::address).toList());
  }
}
