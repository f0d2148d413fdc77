package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.meshaudit.traces.internal.air.Trait;
import org.meshaudit.traces.internal.air.Words;

/** The rule that an advertisement invites no answer and says nothing about its device. */
final class Marks {
  private Marks() {}

  static Outcome judge(Traffic traffic) {
    List<Sighting> sightings = traffic.sightings();
    List<Finding> findings = new ArrayList<>(Traffic.complaints(sightings, Marks::marks));
    findings.addAll(Traffic.complaints(traffic.beside(), Marks::besideMarks));
    List<Finding> notes =
        Traffic.complaints(
            sightings,
            sighting ->
                sighting.traits().contains(Trait.PUBLIC_ADDRESS)
                    ? List.of("note: the address is a public one, which distancing cannot change")
                    : List.of());
    if (!findings.isEmpty()) {
      return Outcome.fail("some advertisements can mark their device", findings).noting(notes);
    }
    List<Sighting> unknown =
        sightings.stream()
            .filter(sighting -> sighting.traits().contains(Trait.UNKNOWN_PARAMETERS))
            .toList();
    if (!unknown.isEmpty()) {
      return Outcome.undecided("the log starts after the host set its advertising parameters")
          .noting(List.of(Finding.of("may be connectable or scannable", unknown)));
    }
    return Outcome.pass(
            "all "
                + Words.count(sightings.size(), "advertisement")
                + " hold the service alone, and accept no connection or scan")
        .noting(notes);
  }

  private static List<String> marks(Sighting sighting) {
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

  private static List<String> besideMarks(Sighting other) {
    return marks(other).stream()
        .map(mark -> "another advertisement from the same address: " + mark)
        .toList();
  }
}
