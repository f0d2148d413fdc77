package org.meshaudit.bridge.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshaudit.bridge.internal.ConformanceTrial.Side;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.run.Reproduction;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Timing;

/**
 * A short trial that finds mistakes in an adapter before they look like results. It refuses only
 * what the bridge forbids. Whatever could be a flaw of the implementation is for the games to
 * judge, and gets a warning at most.
 */
final class Conformance {
  private static final int PIECE_BYTES = 4;
  private static final Property[] LOSSES = {Property.DELIVERY, Property.CENSORSHIP};
  private static final Property[] FORGERIES = {Property.AUTHENTICITY, Property.REPLAY};
  private static final String CRASH =
      """
      meshaudit-conversation 1
      property authenticity
      honest Alice Bob
      listener Eve
      write Alice Bob
      inject Bob %s
      """;

  /**
   * What the check found.
   *
   * @param repeatable its trial, if a message arrived and the same seeds give the same
   * @param crash how the target broke over a frame, which leaves the session dead
   */
  record Result(
      List<Warning> warnings,
      Optional<ConformanceTrial> repeatable,
      Optional<TargetException> crash) {}

  private final Set<Warning> warnings = new LinkedHashSet<>();

  private Conformance() {}

  /** Throws a {@link BridgeBreach} for what is forbidden. Leaves the session without devices. */
  static Result check(Session session, Set<Operation> operations) {
    Conformance check = new Conformance();
    ConformanceTrial first = ConformanceTrial.play(session);
    for (int device = 0; device < 2; device++) {
      Side sender = first.sides().get(device);
      Side receiver = first.sides().get(1 - device);
      checkSent(device, sender, receiver);
      check.follow(sender, receiver, first.turnRounds());
    }
    check.warnIf(
        first.sides().get(0).key().equals(first.sides().get(1).key()),
        "Two devices with different seeds have the same public key.",
        Property.values());
    boolean repeats = ConformanceTrial.play(session).equals(first);
    check.warnIf(
        !repeats,
        "The same seeds gave another trial after 'reset'. The audit will need more trials, and its"
            + " result will not repeat. Draw every random choice from the device's seed, and keep"
            + " nothing across 'reset'.");
    Optional<TargetException> crash = provoke(session, first);
    if (crash.isEmpty()) {
      check.warnings.addAll(OperationConformance.check(session, operations));
      session.reset();
    }
    check.warnIf(
        crash.isPresent(),
        "The target crashed or hung over a malformed frame in the conformance check.");
    boolean arrived = !first.sides().get(1).arrivalsFrom(first.sides().get(0)).isEmpty();
    return new Result(
        List.copyOf(check.warnings),
        Optional.of(first).filter(unused -> repeats && arrived),
        crash);
  }

  /**
   * Gives a device what it heard in another process, where it accepted a message. Here nobody sent
   * that, so it is a forgery that a real device must accept. An adapter that hides it hides others.
   */
  static Optional<Warning> filtering(Session session, ConformanceTrial elsewhere) {
    boolean accepted =
        !elsewhere.replayAlone(session).arrivalsFrom(elsewhere.sides().get(0)).isEmpty();
    session.reset();
    return accepted
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "A device accepted a message only where this process had seen it sent. If the adapter"
                    + " filters 'heard', or lists only known messages in 'delivered', no forgery can"
                    + " show. Hand the app every frame, and list all that it accepts."));
  }

  /** Returns false if the process broke over a malformed key, which only some adversaries offer. */
  static boolean survivesMalformedKey(Session session) {
    session.join(0, Coins.of(0).nextSeed(), 0, Timing.DEFAULT);
    try {
      session.befriend(0, new PublicKey(Bytes.of((byte) 1)));
    } catch (TargetException e) {
      return false;
    }
    session.reset();
    return true;
  }

  private static void checkSent(int device, Side sender, Side receiver) {
    String who = "device " + device;
    List<Mail> sent = sender.sent();
    boolean areRetries =
        sender.queued()
            && sent.stream().allMatch(mail -> mail.text().equals(sender.text()))
            && sent.stream().distinct().count() == sent.size();
    if (sent.size() > (sender.queued() ? 1 : 0) && !areRetries) {
      throw new BridgeBreach(
          who
              + (sender.queued() ? " queued one message" : " queued no message")
              + " and listed "
              + sent.size()
              + " in 'sent'. List each queued message once, and no cover or relayed message");
    }
    for (Mail mail : sent) {
      checkEcho(who, "to", mail.peer().bytes(), receiver.key().bytes());
      checkEcho(who, "text", mail.text(), sender.text());
    }
    if (sent.isEmpty() && !receiver.arrivalsFrom(sender).isEmpty()) {
      throw new BridgeBreach(
          "a message from "
              + who
              + " was delivered, and no step listed it in 'sent'. Every delivery would count as a"
              + " forgery");
    }
  }

  private static void checkEcho(String who, String field, Bytes listed, Bytes given) {
    if (!listed.equals(given)) {
      throw new BridgeBreach(
          who
              + " listed a message in 'sent' whose '"
              + field
              + "' is "
              + BridgeBreach.excerpt(listed.hex(), 64)
              + ", but 'send' gave it "
              + BridgeBreach.excerpt(given.hex(), 64));
    }
  }

  /** Warns of the first place at which a message went astray. */
  private void follow(Side sender, Side receiver, int turnRounds) {
    if (!sender.queued()) {
      warnings.add(
          Warning.of(
              "A device refused to befriend, or to write to, the key of another device.", LOSSES));
      return;
    }
    warnIf(
        sender.steps().stream().limit(turnRounds).allMatch(step -> step.sent().isEmpty()),
        "A queued message was not in 'sent' within sendRateMs plus maxDelayMs.",
        LOSSES);
    for (Mail sent : sender.sent()) {
      warnIf(
          sender.steps().stream()
              .anyMatch(step -> step.sent().contains(sent) && !carries(step, sent.ciphertext())),
          "The 'ciphertext' of a message is in no frame of the step that lists it in 'sent', whole"
              + " or in part. Checks that listen to the sender may then pass without having seen it.",
          FORGERIES);
      List<Mail> arrivals = receiver.arrivalsFrom(sender);
      warnIf(
          arrivals.isEmpty(),
          receiver.delivered().isEmpty()
              ? "A message to a neighbour was not delivered in four times the steps that 'hello'"
                  + " allows for."
              : "An entry of 'delivered' does not have the sender's public key as 'from' and the"
                  + " text of 'send' as 'text'.",
          Property.DELIVERY,
          Property.CENSORSHIP,
          Property.AUTHENTICITY);
      warnIf(
          arrivals.stream()
              .anyMatch(
                  mail ->
                      sender.sent().stream()
                          .noneMatch(each -> each.ciphertext().equals(mail.ciphertext()))),
          "A message has one 'ciphertext' in 'sent' and another in 'delivered', which counts as a"
              + " forgery. Leave out any framing that relays rewrite.",
          FORGERIES);
    }
  }

  /** Sends what the games may send later, so that a crash comes with a short request to show. */
  private static Optional<TargetException> provoke(Session session, ConformanceTrial played) {
    long nowMs = played.afterKeepMs();
    session.step(0, nowMs, List.of());
    for (Bytes frame : List.of(Bytes.EMPTY, Bytes.of((byte) 1), Bytes.repeat(0xff, 2000))) {
      nowMs += Game.ROUND.toMillis();
      try {
        session.step(0, nowMs, List.of(frame));
      } catch (TargetException e) {
        return Optional.of(
            Reproduction.told(e, CRASH.formatted(frame.length() == 0 ? "empty" : frame.hex())));
      }
    }
    return Optional.empty();
  }

  private static boolean carries(Step step, Bytes ciphertext) {
    int length = Math.min(PIECE_BYTES, ciphertext.length());
    return length > 0
        && IntStream.range(0, ciphertext.length() / length)
            .mapToObj(i -> ciphertext.slice(i * length, (i + 1) * length))
            .anyMatch(piece -> step.broadcast().stream().anyMatch(frame -> frame.contains(piece)));
  }

  private void warnIf(boolean suspicious, String warning, Property... mayExplain) {
    if (suspicious) {
      warnings.add(Warning.of(warning, mayExplain));
    }
  }
}
