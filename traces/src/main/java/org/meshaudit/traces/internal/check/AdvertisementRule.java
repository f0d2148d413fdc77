package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.air.Trait;

/** The rule that an advertisement invites no answer and says nothing about its device. */
final class AdvertisementRule {
  private AdvertisementRule() {}

  static RuleResult judge(JudgedTraffic traffic) {
    List<HeardAdvertisement> sightings = traffic.sightings();
    List<Finding> findings =
        new ArrayList<>(JudgedTraffic.complaints(sightings, AdvertisementRule::marks));
    findings.addAll(JudgedTraffic.complaints(traffic.beside(), AdvertisementRule::besideMarks));
    List<Finding> notes =
        JudgedTraffic.complaints(
            sightings,
            sighting ->
                sighting.traits().contains(Trait.PUBLIC_ADDRESS)
                    ? List.of("note: the address is a public one, which distancing cannot change")
                    : List.of());
    if (!findings.isEmpty()) {
      return RuleResult.fail("some advertisements can mark their device", findings).noting(notes);
    }
    List<HeardAdvertisement> unknown =
        sightings.stream()
            .filter(sighting -> sighting.traits().contains(Trait.UNKNOWN_PARAMETERS))
            .toList();
    if (!unknown.isEmpty()) {
      return RuleResult.undecided("the log starts after the host set its advertising parameters")
          .noting(List.of(Finding.of("may be connectable or scannable", unknown)));
    }
    return RuleResult.pass(
            "all "
                + EnglishText.count(sightings.size(), "advertisement")
                + " hold the service alone, and accept no connection or scan")
        .noting(notes);
  }

  private static List<String> marks(HeardAdvertisement sighting) {
    List<String> marks = new ArrayList<>();
    for (Trait trait : sighting.traits()) {
      switch (trait) {
        case CONNECTABLE -> marks.add("connectable");
        case SCANNABLE, SCAN_RESPONSE -> marks.add("scannable");
        case DIRECTED -> marks.add("directed at one address");
        case TX_POWER -> marks.add("gives TX power in its header");
        case PERIODIC -> marks.add("points to periodic advertising");
        case CONTROLLER_DATA -> marks.add("carries controller data in its header");
        case LEGACY, CHAINED, PUBLIC_ADDRESS, UNKNOWN_PARAMETERS -> {}
      }
    }
    sighting.marks().forEach(mark -> marks.add("carries " + mark));
    return marks;
  }

  private static List<String> besideMarks(HeardAdvertisement other) {
    return marks(other).stream()
        .map(mark -> "another advertisement from the same address: " + mark)
        .toList();
  }
}
