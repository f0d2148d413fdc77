package org.meshaudit.flaws.internal.mutants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.games.target.Mail;
import org.meshaudit.protocol.Bytes;

/**
 * Marks a message's id as seen before its tag is checked, so that a damaged copy takes its place.
 */
final class PoisonQuirk implements Quirk {
  private static final int ID_BYTES = 8;

  private final Diary diary;
  private final boolean byStart;
  private final boolean inRelay;
  private final Trigger trigger;

  /** By ciphertext, whether the first frame with a message's id was damaged. */
  private final Map<Bytes, Boolean> poisoned = new HashMap<>();

  /**
   * Makes one for a device.
   *
   * @param byStart whether the id is the start of the ciphertext, or its end
   * @param inRelay whether the message is not relayed either, whatever the trigger
   */
  PoisonQuirk(Diary diary, boolean byStart, boolean inRelay, Trigger trigger) {
    this.diary = diary;
    this.byStart = byStart;
    this.inRelay = inRelay;
    this.trigger = trigger;
  }

  @Override
  public List<Bytes> hear(List<Bytes> frames) {
    List<Bytes> kept = new ArrayList<>();
    for (Bytes frame : frames) {
      Optional<Original> named = diary.air().resembling(frame).filter(of -> hasId(of, frame));
      if (!inRelay || named.map(Original::mail).filter(this::isPoisoned).isEmpty()) {
        kept.add(frame);
      }
      named.ifPresent(of -> poisoned.putIfAbsent(of.mail().ciphertext(), !of.isIntactIn(frame)));
    }
    return kept;
  }

  @Override
  public Optional<Mail> onArrival(Occasion arrival) {
    return Optional.of(arrival.mail())
        .filter(mail -> !(isPoisoned(mail) && trigger.holds(arrival)));
  }

  private boolean hasId(Original original, Bytes frame) {
    int at = byStart ? original.start() : original.end() - ID_BYTES;
    return original.agrees(frame, at, at + ID_BYTES);
  }

  private boolean isPoisoned(Mail mail) {
    return poisoned.getOrDefault(mail.ciphertext(), false);
  }
}
