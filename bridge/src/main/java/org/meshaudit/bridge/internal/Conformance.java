package org.meshaudit.bridge.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshaudit.bridge.internal.ConformanceTrial.Side;
import org.meshaudit.games.internal.Coins;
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
  private static final String CRASH =
      """
      meshaudit-conversation 1
      property authenticity
      honest Alice Bob
      listener Eve
      write Alice Bob
      inject Bob %s
      """;

  private final Set<String> warnings = new LinkedHashSet<>();

  private Conformance() {}

  /** Returns the warnings, or throws a {@link BridgeBreach}. Leaves the session without devices. */
  static List<String> check(Session session, Set<Operation> operations) {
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
        "Two devices with different seeds have the same public key.");
    check.warnIf(
        !ConformanceTrial.play(session).equals(first),
        "The same seeds gave another trial after 'reset'. The audit will need more trials, and its"
            + " result will not repeat. Draw every random choice from the device's seed, and keep"
            + " nothing across 'reset'.");
    provoke(session, first);
    check.warnings.addAll(OperationConformance.check(session, operations));
    session.reset();
    return List.copyOf(check.warnings);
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
      warnings.add("A device refused to befriend, or to write to, the key of another device.");
      return;
    }
    warnIf(
        sender.steps().stream().limit(turnRounds).allMatch(step -> step.sent().isEmpty()),
        "A queued message was not in 'sent' within sendRateMs plus maxDelayMs.");
    for (Mail sent : sender.sent()) {
      warnIf(
          sender.steps().stream()
              .anyMatch(step -> step.sent().contains(sent) && !carries(step, sent.ciphertext())),
          "The 'ciphertext' of a message is in no frame of the step that lists it in 'sent', whole"
              + " or in part. Checks that listen to the sender may then pass without having seen it.");
      List<Mail> arrivals = receiver.arrivalsFrom(sender);
      warnIf(
          arrivals.isEmpty(),
          receiver.delivered().isEmpty()
              ? "A message to a neighbour was not delivered in four times the steps that 'hello'"
                  + " allows for."
              : "An entry of 'delivered' does not have the sender's public key as 'from' and the"
                  + " text of 'send' as 'text'.");
      warnIf(
          arrivals.stream()
              .anyMatch(
                  mail ->
                      sender.sent().stream()
                          .noneMatch(each -> each.ciphertext().equals(mail.ciphertext()))),
          "A message has one 'ciphertext' in 'sent' and another in 'delivered', which counts as a"
              + " forgery. Leave out any framing that relays rewrite.");
    }
  }

  /** Sends what the games may send later, so that a crash comes with a short request to show. */
  private static void provoke(Session session, ConformanceTrial played) {
    long nowMs = played.afterKeepMs();
    session.step(0, nowMs, List.of());
    for (Bytes frame : List.of(Bytes.EMPTY, Bytes.of((byte) 1), Bytes.repeat(0xff, 2000))) {
      nowMs += Game.ROUND.toMillis();
      try {
        session.step(0, nowMs, List.of(frame));
      } catch (TargetException e) {
        throw Reproduction.told(e, CRASH.formatted(frame.length() == 0 ? "empty" : frame.hex()));
      }
    }
  }

  private static boolean carries(Step step, Bytes ciphertext) {
    int length = Math.min(PIECE_BYTES, ciphertext.length());
    return length > 0
        && IntStream.range(0, ciphertext.length() / length)
            .mapToObj(i -> ciphertext.slice(i * length, (i + 1) * length))
            .anyMatch(piece -> step.broadcast().stream().anyMatch(frame -> frame.contains(piece)));
  }

  private void warnIf(boolean suspicious, String warning) {
    if (suspicious) {
      warnings.add(warning);
    }
  }
}
