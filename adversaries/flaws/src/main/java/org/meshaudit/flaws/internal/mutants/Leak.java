package org.meshaudit.flaws.internal.mutants;

import static org.meshaudit.flaws.internal.mutants.Rehearsal.ALICE;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.BOB;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.CAROL;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;

/**
 * A secret that a device lets slip, and two worlds that differ in it.
 *
 * @param property what differs between the worlds
 * @param phrase names the messages concerned
 * @param concerns holds for the message of the first world, and for a plain symptom not the second
 * @param texts makes the texts of the two worlds from Alice's last text and a random one
 * @param earlierTo to whom Alice writes before
 */
record Leak(
    Varied property,
    Site site,
    String phrase,
    Predicate<Occasion> concerns,
    BiFunction<Bytes, Bytes, List<Bytes>> texts,
    int earlierTo) {
  /** What the second world has in place of Alice's message to Bob. */
  enum Varied {
    TEXT,
    RECEIVER,
    NOTHING_SENT
  }

  /** Where a device meets the secret. */
  enum Site {
    DEPARTURE("sends"),
    ARRIVAL("accepts"),
    DAMAGED_COPY("hears a damaged copy of"),
    SECOND_COPY("hears a late second copy of");

    private final String verb;

    Site(String verb) {
      this.verb = verb;
    }

    @Override
    public String toString() {
      return verb;
    }
  }

  /** Returns one whose worlds have the same text. */
  static Leak of(
      Varied property, Site site, String phrase, Predicate<Occasion> concerns, int earlierTo) {
    return new Leak(property, site, phrase, concerns, (last, random) -> List.of(), earlierTo);
  }

  /** Returns whether a listener sees a difference. It reads lengths, and that much of a header. */
  boolean shows(Target target, Trigger trigger, int headerBytes) {
    return !view(target, trigger, 0, headerBytes).equals(view(target, trigger, 1, headerBytes));
  }

  private List<Rehearsal.Overheard> view(
      Target target, Trigger trigger, int world, int headerBytes) {
    try (Rehearsal rehearsal = new Rehearsal(target)) {
      Prelude prelude = new Prelude(rehearsal, trigger, site == Site.DEPARTURE ? ALICE : BOB);
      Original last = prelude.play(earlierTo);
      Bytes text =
          property == Varied.TEXT
              ? texts.apply(last.mail().text(), rehearsal.randomText()).get(world)
              : prelude.text(last);
      // Both worlds run to the same time, however soon the message leaves.
      long endMs =
          rehearsal.nowMs()
              + (trigger.sizeIf(TriggerKind.DELAY, TriggerKind.BURST) + 16) * rehearsal.turnMs();
      if (world == 0 || property != Varied.NOTHING_SENT) {
        challenge(
            rehearsal, prelude, world == 1 && property == Varied.RECEIVER ? CAROL : BOB, text);
      }
      rehearsal.runFor(endMs - rehearsal.nowMs());
      return rehearsal.view(headerBytes);
    }
  }

  private void challenge(Rehearsal rehearsal, Prelude prelude, int to, Bytes text) {
    if (site == Site.DAMAGED_COPY) {
      rehearsal.line();
    }
    Original message = prelude.write(to, text);
    if (site == Site.DAMAGED_COPY) {
      rehearsal.inject(BOB, List.of(message.damaged()));
    } else if (site == Site.SECOND_COPY) {
      rehearsal.runFor(4 * rehearsal.turnMs());
      rehearsal.inject(BOB, List.of(message.frame()));
    }
  }
}
