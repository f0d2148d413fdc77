package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.air.Trait;

/** The rule that an advertisement invites no answer and says nothing about its device. */
final class AdvertisementRule {
  private AdvertisementRule() {}

  static RuleResult judge(JudgedTraffic traffic) {
    List<HeardAdvertisement> sightings = traffic.sightings();
    List<Observation> findings =
        new ArrayList<>(JudgedTraffic.complaints(sightings, AdvertisementRule::marks));
    findings.addAll(JudgedTraffic.complaints(traffic.beside(), AdvertisementRule::besideMarks));
    // A header is still good where the data behind it was lost.
    Set<String> senders =
        sightings.stream().map(HeardAdvertisement::sender).collect(Collectors.toSet());
    findings.addAll(
        JudgedTraffic.complaints(
            traffic.damaged().stream()
                .filter(one -> one.sender() != null && senders.contains(one.sender()))
                .filter(one -> !one.is(Advertisement.Evidence.UNSENT))
                .toList(),
            one -> prefixed("an advertisement whose data was lost: ", headerMarks(one))));
    List<Observation> notes =
        JudgedTraffic.complaints(
            sightings,
            sighting ->
                sighting.traits().contains(Trait.PUBLIC_ADDRESS)
                    ? List.of("note: the address is a public one, which distancing cannot change")
                    : List.of());
    if (!findings.isEmpty()) {
      return RuleResult.fail("some advertisements can mark their device", findings).noting(notes);
    }
    // A vendor event gives no parameters, but a standard report of the same address does.
    Set<String> described =
        sightings.stream()
            .filter(one -> !one.traits().contains(Trait.UNKNOWN_PARAMETERS))
            .map(HeardAdvertisement::senderName)
            .collect(Collectors.toSet());
    List<HeardAdvertisement> unknown =
        sightings.stream()
            .filter(one -> one.traits().contains(Trait.UNKNOWN_PARAMETERS))
            .filter(
                one ->
                    one.source().origin() == Advertisement.Origin.HOST
                        || !described.contains(one.senderName()))
            .toList();
    if (!unknown.isEmpty()) {
      return RuleResult.undecided(
              "the log lacks the advertising parameters. If Android left a .last file, give that too")
          .noting(List.of(Observation.of("may be connectable or scannable", unknown)));
    }
    List<HeardAdvertisement> unconfirmed =
        sightings.stream().filter(one -> one.is(Advertisement.Evidence.UNCONFIRMED)).toList();
    if (!unconfirmed.isEmpty()) {
      return RuleResult.undecided("the log lacks the results of the host's commands")
          .noting(List.of(Observation.of("may not have been sent as asked", unconfirmed)));
    }
    if (!traffic.maybeBeside().isEmpty()) {
      return RuleResult.undecided("the log is damaged, or an address sends something else")
          .noting(
              List.of(
                  Observation.of(
                      "may be another advertisement of the address, or else a stray tail or one from another address of a resolved identity",
                      traffic.maybeBeside())));
    }
    return RuleResult.pass(
            "all "
                + EnglishText.count(sightings.size(), "advertisement")
                + " hold the service alone, and accept no connection or scan")
        .noting(notes);
  }

  private static List<String> marks(HeardAdvertisement sighting) {
    List<String> marks = headerMarks(sighting);
    sighting.marks().forEach(mark -> marks.add("carries " + mark));
    return marks;
  }

  private static List<String> headerMarks(HeardAdvertisement sighting) {
    int set = sighting.source().set();
    List<String> marks = new ArrayList<>();
    for (Trait trait : sighting.traits()) {
      switch (trait) {
        case CONNECTABLE -> marks.add("connectable");
        case SCANNABLE, SCAN_RESPONSE -> marks.add("scannable");
        case DIRECTED -> marks.add("directed at one address");
        case TX_POWER -> marks.add("gives TX power in its header");
        case PERIODIC ->
            marks.add(
                "points to periodic advertising (sync info)"
                    + (set == Advertisement.NO_SET ? "" : " on set " + set));
        case CONTROLLER_DATA -> marks.add("carries controller data in its header");
        case SCAN_REQUEST -> marks.add("sends scan requests");
        case CONNECT_REQUEST -> marks.add("sends connection requests");
        case LEGACY, CHAINED, PUBLIC_ADDRESS, UNKNOWN_PARAMETERS, RESOLVED_IDENTITY -> {}
      }
    }
    return marks;
  }

  private static List<String> besideMarks(HeardAdvertisement other) {
    List<String> marks = marks(other);
    return prefixed(
        other.source().isRequest()
            ? other.senderName() + " also "
            : "another advertisement from the same address: ",
        marks.isEmpty() ? List.of("has no data") : marks);
  }

  private static List<String> prefixed(String prefix, List<String> marks) {
    return marks.stream().map(mark -> prefix + mark).toList();
  }
}
