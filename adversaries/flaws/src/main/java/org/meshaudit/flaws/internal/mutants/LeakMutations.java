package org.meshaudit.flaws.internal.mutants;

import static org.meshaudit.flaws.internal.mutants.Rehearsal.BOB;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.CAROL;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;

/** Flaws of content, receiver and activity: a trigger, a secret, and a symptom on the air. */
final class LeakMutations {
  private static final Leak.Site OUT = Leak.Site.DEPARTURE;

  /** This share of the leaks at a sender puts a value in a header, in place of a yes or no. */
  private static final double LABELLED = 0.2;

  private record Label(String phrase, Function<Occasion, Bytes> value) {}

  private LeakMutations() {}

  static Mutation content(Draws draws) {
    Leak.Site site = draws.oneOf(List.of(OUT, OUT, Leak.Site.ARRIVAL));
    // The text is the secret here, so it cannot be the trigger too.
    Trigger trigger =
        draws.trigger(TriggerKind.without(triggersAt(site), TriggerKind.TEXT, TriggerKind.REPEAT));
    if (site == OUT && draws.fraction() < LABELLED) {
      Leak leak =
          ofText(
              site,
              "a message",
              occasion -> true,
              (last, random) -> List.of(random, random.flipBit(0)));
      List<Label> labels =
          List.of(
              new Label("the start of the text", at -> start(at.mail().text())),
              new Label("a checksum of the text", at -> checksum(at.mail().text())));
      return labelled(draws, leak, trigger, draws.oneOf(labels));
    }
    TextKind kind = draws.oneOf(List.of(TextKind.values()));
    Leak ofKind =
        ofText(
            site,
            "a text that " + kind,
            at -> kind.matches(at.mail().text()),
            (last, random) -> List.of(kind.example(random.length()), random));
    Leak repeated =
        ofText(
            site,
            "the same text as last time",
            at -> at.followsText(at.mail().text()::equals),
            (last, random) -> List.of(last, random));
    Leak similar =
        ofText(
            site,
            "a text nearly or wholly like the last",
            at -> at.followsText(last -> isNear(last, at.mail().text())),
            (last, random) -> List.of(last.flipBit(0), random));
    Leak highBit =
        ofText(
            site,
            "a text whose first byte is not ASCII",
            at -> at.mail().text().get(0) > 127,
            (last, random) -> List.of(startingWith(0xc3, random), startingWith('C', random)));
    return plain(
        draws, draws.oneOf(List.of(ofKind, ofKind, ofKind, repeated, similar, highBit)), trigger);
  }

  static Mutation receiver(Draws draws) {
    if (draws.flip()) {
      Leak.Site site =
          draws.oneOf(
              List.of(
                  Leak.Site.ARRIVAL,
                  Leak.Site.ARRIVAL,
                  Leak.Site.DAMAGED_COPY,
                  Leak.Site.SECOND_COPY));
      Trigger trigger = draws.trigger(triggersAt(site));
      Leak leak = Leak.of(Leak.Varied.RECEIVER, site, "a message for it", at -> true, BOB);
      return plain(draws, leak, site == Leak.Site.SECOND_COPY ? trigger.broad() : trigger);
    }
    if (draws.fraction() < LABELLED) {
      List<Label> labels =
          List.of(
              new Label("the start of the receiver's key", at -> start(at.mail().peer().bytes())),
              new Label(
                  "a checksum of both keys",
                  at ->
                      checksum(Bytes.concat(at.diary().key().bytes(), at.mail().peer().bytes()))));
      return labelled(
          draws,
          toFriend("a message", at -> true, BOB),
          draws.trigger(TriggerKind.SENDING),
          draws.oneOf(labels));
    }
    Leak leak =
        draws.oneOf(
            List.of(
                toFriend(
                    "to the same friend as last time",
                    at -> at.followsPeer(at.mail().peer()::equals),
                    BOB),
                toFriend(
                    "to its newest friend",
                    at -> at.peerPlace() == at.diary().friends().size(),
                    BOB),
                toFriend(
                    "to another friend than last time",
                    at -> at.followsPeer(last -> !last.equals(at.mail().peer())),
                    CAROL),
                toFriend("its first message to a friend", at -> at.numberWithPeer() == 1, CAROL)));
    return plain(
        draws,
        leak,
        draws.trigger(
            leak.earlierTo() == BOB
                ? TriggerKind.SENDING
                : TriggerKind.without(TriggerKind.SENDING, TriggerKind.FRIEND_HISTORY)));
  }

  static Mutation activity(Draws draws) {
    Leak leak = Leak.of(Leak.Varied.NOTHING_SENT, OUT, "a real message", at -> true, BOB);
    Trigger trigger = draws.trigger(TriggerKind.SENDING);
    Label time =
        new Label(
            "the time",
            at -> Bytes.of(ByteBuffer.allocate(Long.BYTES).putLong(at.diary().nowMs()).array()));
    return draws.fraction() < LABELLED
        ? labelled(draws, leak, trigger, time)
        : plain(draws, leak, trigger);
  }

  private static Set<TriggerKind> triggersAt(Leak.Site site) {
    return switch (site) {
      case DEPARTURE -> TriggerKind.SENDING;
      case ARRIVAL, DAMAGED_COPY -> TriggerKind.RECEIVING;
      case SECOND_COPY -> TriggerKind.STANDING;
    };
  }

  private static Mutation plain(Draws draws, Leak leak, Trigger trigger) {
    Symptom symptom = draws.oneOf(Symptom.PLAIN);
    return mutation(draws.base(), leak, trigger, symptom, symptom.toString(), at -> Bytes.EMPTY);
  }

  private static Mutation labelled(Draws draws, Leak leak, Trigger trigger, Label label) {
    return mutation(
        draws.base(),
        leak,
        trigger,
        Symptom.LABEL,
        Symptom.LABEL + " " + label.phrase(),
        label.value());
  }

  private static Mutation mutation(
      Target base,
      Leak leak,
      Trigger trigger,
      Symptom symptom,
      String effect,
      Function<Occasion, Bytes> label) {
    return new Mutation(
        trigger.kind().toString(),
        trigger.tell("a device that " + leak.site() + " " + leak.phrase() + " " + effect),
        QuirkySession.with(
            diary -> new LeakQuirk(diary, leak, trigger, symptom, label), symptom::declare),
        target -> leak.shows(target, trigger, target.equals(base) ? 0 : symptom.headerBytes()));
  }

  private static Leak ofText(
      Leak.Site site,
      String phrase,
      Predicate<Occasion> concerns,
      BiFunction<Bytes, Bytes, List<Bytes>> texts) {
    return new Leak(Leak.Varied.TEXT, site, phrase, concerns, texts, BOB);
  }

  private static Leak toFriend(String phrase, Predicate<Occasion> concerns, int earlierTo) {
    return Leak.of(Leak.Varied.RECEIVER, OUT, phrase, concerns, earlierTo);
  }

  /** As delta coding or compression would find it: at most an eighth of the bytes differ. */
  private static boolean isNear(Bytes one, Bytes other) {
    return 8 * IntStream.range(0, one.length()).filter(i -> one.get(i) != other.get(i)).count()
        <= one.length();
  }

  private static Bytes startingWith(int first, Bytes text) {
    return Bytes.concat(Bytes.of((byte) first), text.slice(1));
  }

  private static Bytes start(Bytes bytes) {
    return bytes.slice(0, Math.min(bytes.length(), Symptom.LABEL.headerBytes()));
  }

  private static Bytes checksum(Bytes bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes.toArray());
    return Bytes.of(ByteBuffer.allocate(Integer.BYTES).putInt((int) crc.getValue()).array());
  }
}
