package org.meshaudit.flaws.internal.mutants;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.meshaudit.games.target.Mail;
import org.meshaudit.protocol.Bytes;

/** Shows a symptom when a trigger holds for a message that a leak concerns. */
final class LeakQuirk extends SymptomQuirk {
  /** Echoes from neighbours come sooner than this, and draw no reaction. */
  private static final int LATE_TURNS = 2;

  private final Diary diary;
  private final Leak leak;
  private final Trigger trigger;
  private final Function<Occasion, Bytes> label;

  LeakQuirk(
      Diary diary, Leak leak, Trigger trigger, Symptom symptom, Function<Occasion, Bytes> label) {
    super(symptom, diary);
    this.diary = diary;
    this.leak = leak;
    this.trigger = trigger;
    this.label = label;
  }

  @Override
  public List<Bytes> hear(List<Bytes> frames) {
    List<Bytes> bare = super.hear(frames);
    if (leak.site() == Leak.Site.DAMAGED_COPY || leak.site() == Leak.Site.SECOND_COPY) {
      for (Bytes frame : bare) {
        diary
            .air()
            .resembling(frame)
            .filter(of -> of.isFor(diary))
            .ifPresent(of -> onCopy(of, frame));
      }
    }
    return bare;
  }

  @Override
  public void onDeparture(Occasion departure) {
    react(Leak.Site.DEPARTURE, departure);
  }

  @Override
  public Optional<Mail> onArrival(Occasion arrival) {
    react(Leak.Site.ARRIVAL, arrival);
    return Optional.of(arrival.mail());
  }

  private void onCopy(Original original, Bytes frame) {
    Occasion occasion = diary.arrival(original.arrived(), 0);
    if (!original.isIntactIn(frame)) {
      react(Leak.Site.DAMAGED_COPY, occasion);
    } else if (diary
        .sinceArrival(original.mail().ciphertext())
        .filter(since -> since.ageMs() >= diary.turns(LATE_TURNS))
        .isPresent()) {
      react(Leak.Site.SECOND_COPY, occasion);
    }
  }

  /** A delay is no condition here: it puts the symptom off. */
  private void react(Leak.Site site, Occasion occasion) {
    int delay = trigger.sizeIf(TriggerKind.DELAY);
    if (site == leak.site()
        && (delay > 0 || trigger.holds(occasion))
        && leak.concerns().test(occasion)) {
      showAfter(delay, label.apply(occasion));
    }
  }
}
