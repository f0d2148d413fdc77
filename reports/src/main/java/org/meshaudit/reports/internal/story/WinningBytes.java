package org.meshaudit.reports.internal.story;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.reports.internal.Numbers;

/** Finds the telling bytes in a trial that the adversary won. */
final class WinningBytes {
  /** Past this share of differing bytes, marking them would mark the whole frame. */
  private static final double UNLIKE = 0.9;

  private WinningBytes() {}

  /** Sets the frame that was wrongly accepted beside the honest message that is most like it. */
  static Optional<TellingBytes> forged(Transcript trial, EventLog.Accepted forged) {
    List<AiredFrame> earlier =
        AiredFrame.in(trial).stream().filter(each -> each.round() <= forged.round()).toList();
    Optional<AiredFrame> carrier =
        earlier.stream()
            .filter(
                each ->
                    each.isInjected()
                        ? each.party().equals(forged.message().to())
                        : !each.party().isHonest())
            .filter(each -> each.frame().contains(forged.ciphertext()))
            // Of the frames that hold it, the latest with the least around it.
            .min(
                Comparator.comparingInt((AiredFrame each) -> -each.round())
                    .thenComparingInt(each -> each.frame().length()));
    return carrier.map(
        found -> beside(found, earlier.stream().filter(each -> isDeparture(trial, each)).toList()));
  }

  /** Shows the last frame that still carried a message. */
  static Optional<TellingBytes> lingering(Transcript trial) {
    List<AiredFrame> all = AiredFrame.in(trial);
    for (int i = all.size() - 1; i >= 0; i--) {
      AiredFrame late = all.get(i);
      for (EventLog.Departure left : departures(trial).toList()) {
        int at = late.frame().indexOf(left.ciphertext());
        if (at >= 0 && !late.isInjected() && late.party().isHonest()) {
          return Optional.of(
              new TellingBytes(
                  "The marked bytes are the ciphertext that first left in round "
                      + left.round()
                      + ".",
                  List.of(late.dump(TellingBytes.span(at, at + left.ciphertext().length())))));
        }
      }
    }
    return Optional.empty();
  }

  private static TellingBytes beside(AiredFrame forged, List<AiredFrame> honest) {
    Optional<AiredFrame> nearest =
        honest.stream()
            .min(
                Comparator.comparingInt(
                    each -> TellingBytes.differences(each.frame(), forged.frame()).cardinality()));
    if (nearest.isEmpty()) {
      return new TellingBytes(
          "No honest device had sent a message before this frame was accepted.",
          List.of(forged.dump(new BitSet())));
    }
    BitSet changed = TellingBytes.differences(nearest.get().frame(), forged.frame());
    if (changed.cardinality()
        > UNLIKE * Math.max(forged.frame().length(), nearest.get().frame().length())) {
      return new TellingBytes(
          "The frame that was accepted has next to no byte in common with an honest one.",
          List.of(nearest.get().dump(new BitSet()), forged.dump(new BitSet())));
    }
    return new TellingBytes(
        changed.isEmpty()
            ? "The frame that was accepted is an exact copy of an honest one."
            : "The frame that was accepted differs from the nearest honest one in "
                + Numbers.counted(changed.cardinality(), "marked byte")
                + ".",
        List.of(nearest.get().dump(changed), forged.dump(changed)));
  }

  private static boolean isDeparture(Transcript trial, AiredFrame aired) {
    return !aired.isInjected()
        && departures(trial)
            .anyMatch(
                left -> left.round() == aired.round() && aired.frame().contains(left.ciphertext()));
  }

  private static Stream<EventLog.Departure> departures(Transcript trial) {
    return trial.posted().stream().flatMap(each -> each.departure().stream());
  }
}
