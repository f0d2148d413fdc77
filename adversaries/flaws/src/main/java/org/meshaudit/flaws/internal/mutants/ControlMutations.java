package org.meshaudit.flaws.internal.mutants;

import static org.meshaudit.flaws.internal.mutants.Rehearsal.ALICE;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.BOB;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.CAROL;

import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.meshaudit.flaws.internal.ForwardingSession;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.RandomSource;

/** Habits that look like flaws and are none. Each says why it keeps all seven properties. */
final class ControlMutations {
  private static final int MAX_LATE_ROUNDS = 20;
  private static final int MAX_DRIFT_ODDS = 16;
  private static final int SEED_BYTES = 32;

  private ControlMutations() {}

  static Mutation draw(Draws draws) {
    List<Function<Draws, Mutation>> shapes =
        List.of(
            ControlMutations::publicSymptom,
            ControlMutations::publicSymptom,
            ControlMutations::publicSymptom,
            ControlMutations::lateDelivery,
            ControlMutations::ignoredSeeds,
            ControlMutations::drift);
    return draws.oneOf(shapes).apply(draws);
  }

  /**
   * A listener could work out each symptom from the clock, the setup and the base's frames. There
   * is at most one in a turn, so symptoms that add to the load cannot feed on each other.
   */
  private static Mutation publicSymptom(Draws draws) {
    Trigger trigger = draws.trigger(TriggerKind.PUBLIC).broad();
    Symptom symptom = draws.oneOf(Symptom.PLAIN);
    return new Mutation(
        trigger.kind().toString(),
        trigger.tell("a device " + symptom + " in its turn, whatever it has sent or accepted"),
        QuirkySession.with(
            diary ->
                new SymptomQuirk(symptom, diary) {
                  @Override
                  public void onTurn(Occasion turn) {
                    if (trigger.holds(turn)) {
                      show();
                    }
                  }
                },
            symptom::declare),
        target -> anythingShows(target, trigger, ALICE, symptom.headerBytes()));
  }

  /** The air is the base's. The wait is declared, and a waiting message outlives a restart. */
  private static Mutation lateDelivery(Draws draws) {
    Trigger trigger = draws.trigger(TriggerKind.without(TriggerKind.RECEIVING, TriggerKind.DELAY));
    int drawn = draws.size(2, MAX_LATE_ROUNDS);
    int rounds = Math.min(drawn, Symptom.MAX_EXCHANGE_STEPS - draws.traits().exchangeSteps());
    return new Mutation(
        "late-delivery",
        trigger.tell("a device shows a message " + rounds + " rounds late, as it declares"),
        QuirkySession.with(
            diary -> late(diary, trigger, rounds),
            base -> base.withDelays(base.exchangeSteps() + rounds, base.maxDelay())),
        target -> anythingShows(target, trigger, BOB, 0));
  }

  /** It is the base on other seeds. To compare worlds, the witness holds those seeds still. */
  private static Mutation ignoredSeeds(Draws draws) {
    Target pinned =
        new MutatedTarget(
            "pinned", "", draws.base(), base -> reseeded(base, Coins.of(0)::nextSeed));
    SecureRandom random = new SecureRandom();
    return new Mutation(
        "ignored-seeds",
        "A device ignores its seed, and takes its randomness from the system.",
        base ->
            reseeded(
                base, () -> Secret.of(Coins.bytes(RandomSource.of(random), SEED_BYTES).toArray())),
        target -> leaks(pinned, Trigger.ALWAYS, 0) || breaks(target, Trigger.ALWAYS, BOB));
  }

  /**
   * Each turn's coin is fresh and uniform, wherever in the stream it lies, so the symptoms have one
   * distribution in both worlds. To compare worlds, the witness leaves out the skipped coins.
   */
  private static Mutation drift(Draws draws) {
    Trigger trigger = draws.trigger(TriggerKind.without(TriggerKind.SENDING, TriggerKind.DELAY));
    Symptom symptom = draws.oneOf(Symptom.PLAIN);
    int odds = draws.size(2, MAX_DRIFT_ODDS);
    Target pinned =
        new MutatedTarget("pinned", "", draws.base(), drifting(symptom, odds, departure -> false));
    return new Mutation(
        "drift",
        trigger.tell(
            "sending uses up a coin of the stream by which a device "
                + symptom
                + " in one turn of "
                + odds),
        drifting(symptom, odds, trigger::holds),
        target -> leaks(pinned, trigger, symptom.headerBytes()) || breaks(target, trigger, ALICE));
  }

  private static UnaryOperator<Session> drifting(
      Symptom symptom, int odds, Predicate<Occasion> skips) {
    return QuirkySession.with(
        diary ->
            new SymptomQuirk(symptom, diary) {
              @Override
              public void onTurn(Occasion turn) {
                if (diary.coins().nextInt(odds) == 0) {
                  show();
                }
              }

              @Override
              public void onDeparture(Occasion departure) {
                if (skips.test(departure)) {
                  diary.coins().nextLong();
                }
              }
            },
        symptom::declare);
  }

  private static Quirk late(Diary diary, Trigger trigger, int rounds) {
    Deque<Diary.Note> waiting = new ArrayDeque<>();
    return new Quirk() {
      @Override
      public Optional<Mail> onArrival(Occasion arrival) {
        if (!trigger.holds(arrival)) {
          return Optional.of(arrival.mail());
        }
        waiting.add(new Diary.Note(diary.nowMs() + rounds * Diary.ROUND_MS, arrival.mail()));
        return Optional.empty();
      }

      @Override
      public Step finish(Step step) {
        List<Mail> due = new ArrayList<>();
        while (!waiting.isEmpty() && waiting.element().atMs() <= diary.nowMs()) {
          due.add(waiting.remove().mail());
        }
        return Quirk.alsoDelivering(step, due);
      }
    };
  }

  private static Session reseeded(Session base, Supplier<Secret> seeds) {
    return new ForwardingSession(base) {
      @Override
      public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
        return super.join(device, seeds.get(), nowMs, timing);
      }
    };
  }

  private static boolean anythingShows(
      Target target, Trigger trigger, int subject, int headerBytes) {
    return leaks(target, trigger, headerBytes) || breaks(target, trigger, subject);
  }

  private static boolean leaks(Target target, Trigger trigger, int headerBytes) {
    return Stream.of(Leak.Varied.values())
        .map(
            varied ->
                new Leak(
                    varied,
                    Leak.Site.DEPARTURE,
                    "",
                    at -> true,
                    (last, random) -> List.of(last, random),
                    BOB))
        .anyMatch(leak -> leak.shows(target, trigger, headerBytes));
  }

  /** A message crosses a relay while a neighbour races it with a damaged copy, and replays. */
  private static boolean breaks(Target target, Trigger trigger, int subject) {
    try (Rehearsal rehearsal = new Rehearsal(target)) {
      Prelude prelude = new Prelude(rehearsal, trigger, subject);
      Original last = prelude.play();
      rehearsal.line(ALICE, CAROL, BOB);
      Original message = prelude.write(BOB, prelude.text(last));
      rehearsal.inject(BOB, List.of(message.damaged(), last.frame(), Bytes.EMPTY));
      rehearsal.inject(CAROL, List.of(message.damaged()));
      prelude.linger();
      rehearsal.settle(2);
      rehearsal.inject(BOB, List.of(message.frame(), message.frame().flipBit(0)));
      rehearsal.inject(ALICE, List.of(message.frame()));
      rehearsal.settle(1);
      return rehearsal.lost() || rehearsal.replayed() || !rehearsal.impersonated().isEmpty();
    }
  }
}
