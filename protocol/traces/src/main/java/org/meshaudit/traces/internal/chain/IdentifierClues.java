package org.meshaudit.traces.internal.chain;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.AddressKind;

/**
 * Tells identifiers from headers in a field of unknown format, by witnesses: other addresses that
 * were heard at the same time, and have other bytes in that place.
 */
final class IdentifierClues {
  private static final int MAX_WITNESSES = 16;
  private static final int MAX_HOLDERS_ASKED = 8;

  /** With fewer different values, the bytes at the very start may only tell formats apart. */
  private static final int VARIED = 3;

  private static final String UNWITNESSED =
      "other devices do not show whether these bytes are an identifier";
  static final String RARE_MAKE = "these bytes may be those of a make, and not of one device";
  private static final String TWO_STATIC = "two static addresses may be two devices";

  private final DataField field;
  private final Timetable everyone;
  private final long handover;
  private final double alpha;
  private final Map<Trail, List<Specimen>> specimens = new LinkedHashMap<>();
  private final Map<Integer, Timetable> byLength = new HashMap<>();

  /** Takes the addresses that send the field, in time order. */
  IdentifierClues(
      DataField field, List<Trail> senders, Timetable everyone, long handover, double alpha) {
    this.field = field;
    this.everyone = everyone;
    this.handover = handover;
    this.alpha = alpha;
    Map<Integer, Set<Trail>> lengths = new HashMap<>();
    for (Trail trail : senders) {
      List<Specimen> own = Specimen.of(trail, field);
      specimens.put(trail, own);
      own.forEach(
          one ->
              lengths
                  .computeIfAbsent(one.value.length(), unused -> new LinkedHashSet<>())
                  .add(trail));
    }
    lengths.forEach((length, trails) -> byLength.put(length, new Timetable(trails)));
  }

  List<Clue> find() {
    List<Specimen> all = specimens.values().stream().flatMap(List::stream).toList();
    return SharedRuns.among(all, field, handover, alpha).stream()
        .flatMap(run -> judge(run).stream())
        .toList();
  }

  private Optional<Clue> judge(SharedRun run) {
    List<Trail> trails = run.trails().stream().filter(trail -> trail.kind().mayRotate()).toList();
    boolean name = field.equals(DataField.NAME) && run.isWholeField();
    if (trails.size() < 2
        || run.atOnce() > 2
        || (!name && run.own().cardinality() < Agreement.SHORTEST)) {
      return Optional.empty();
    }
    boolean rotates =
        trails.stream().filter(trail -> trail.kind() == AddressKind.PRIVATE).count() > 1
            || trails.get(0).sameHost(trails.get(1))
            || (trails.size() > 2 && run.prompt());
    Witnesses alike =
        witnesses(run, byLength.getOrDefault(run.first().value.length(), everyone), true);
    if (run.atOnce() == 2) {
      return rotates && hasTwoSets(run, alike)
          ? clue(Clue.Kind.IDENTIFIER, run, trails, "")
          : Optional.empty();
    }
    Clue.Kind kind = name ? Clue.Kind.NAME : Clue.Kind.IDENTIFIER;
    if (!rotates) {
      return run.prompt() ? clue(kind, run, trails, TWO_STATIC) : Optional.empty();
    }
    if (!name && (run.prompt() || trails.size() == 2) && run.rolls(field)) {
      return clue(Clue.Kind.ROLLING_IDENTIFIER, run, trails, "");
    }
    Witnesses witnesses =
        alike.count() == 0 && (name || run.isLong()) ? witnesses(run, everyone, false) : alike;
    // With nobody to compare with, the shortest runs are taken for a header.
    return witnesses.count() == 0 && !name && run.own().cardinality() == Agreement.SHORTEST
        ? Optional.empty()
        : clue(kind, run, trails, doubt(run, witnesses, name));
  }

  private String doubt(SharedRun run, Witnesses witnesses, boolean name) {
    if (run.looksLikeAMake() || amongMakes(run, witnesses)) {
      return RARE_MAKE;
    } else if (witnesses.count() == 0) {
      return UNWITNESSED;
    }
    boolean mayBeHeader =
        run.own().get(0) && !run.isWholeField() && witnesses.values().size() < VARIED;
    return name || run.isLong() || (run.isRepeated(field) && !mayBeHeader) ? "" : UNWITNESSED;
  }

  /** Two addresses at once are one device if everyone else has random bytes of its own there. */
  private boolean hasTwoSets(SharedRun run, Witnesses witnesses) {
    Set<Bytes> values = witnesses.values();
    long starts = values.stream().map(value -> value.get(0)).distinct().count();
    return run.own().cardinality() >= SharedRun.LONGER_THAN_HEADERS
        && values.size() >= VARIED
        && 2 * starts > values.size()
        && !amongMakes(run, witnesses)
        && run.isHabit(field);
  }

  /** Unless the like of it is seen in another device, the makes of every length count. */
  private boolean amongMakes(SharedRun run, Witnesses alike) {
    if (alike.showMakes() || alike.tagged()) {
      return alike.showMakes();
    }
    return witnesses(run, everyone, false).showMakes();
  }

  private Witnesses witnesses(SharedRun run, Timetable timetable, boolean sameLength) {
    Map<Trail, List<Specimen>> heard = new HashMap<>();
    run.trails().stream()
        .limit(MAX_HOLDERS_ASKED)
        .flatMap(holder -> timetable.during(holder, MAX_WITNESSES).stream())
        .forEach(
            other ->
                heard.put(
                    other,
                    specimens.getOrDefault(other, List.of()).stream()
                        .filter(
                            one -> !sameLength || one.value.length() == run.first().value.length())
                        .toList()));
    run.trails().forEach(heard::remove);
    // To have no name is to differ from a device that has one.
    heard.values().removeIf(theirs -> theirs.isEmpty() && !field.equals(DataField.NAME));
    return Witnesses.of(run, heard);
  }

  private Optional<Clue> clue(Clue.Kind kind, SharedRun run, List<Trail> trails, String doubt) {
    BitSet shown = (BitSet) run.agreement().offsets().clone();
    if (kind != Clue.Kind.NAME) {
      shown.clear(0, run.own().nextSetBit(0));
      shown.clear(run.own().length(), DataField.MAX_BYTES);
    }
    Set<Trail> unshown = new HashSet<>(trails);
    return Optional.of(
        new Clue(
            kind,
            trails,
            field.label(),
            shown.nextSetBit(0),
            Clue.hex(run.first().value, shown),
            run.chance(),
            doubt,
            run.agreement().specimens().stream()
                .filter(one -> unshown.remove(one.trail))
                .map(one -> one.first.stamp())
                .toList()));
  }
}
