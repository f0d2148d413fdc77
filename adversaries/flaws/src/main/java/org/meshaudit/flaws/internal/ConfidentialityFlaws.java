package org.meshaudit.flaws.internal;

import static org.meshaudit.flaws.internal.Variants.CIPHER;
import static org.meshaudit.flaws.internal.Variants.FLOODING;
import static org.meshaudit.flaws.internal.Variants.HARDENED;
import static org.meshaudit.flaws.internal.Variants.flooding;
import static org.meshaudit.flaws.internal.Variants.labelled;
import static org.meshaudit.flaws.internal.Variants.layers;
import static org.meshaudit.flaws.internal.Variants.packed;
import static org.meshaudit.games.internal.run.Blame.Cause.BEHAVIOUR;
import static org.meshaudit.games.internal.run.Blame.Cause.RECEIVER;
import static org.meshaudit.games.internal.run.Blame.Cause.TEXT;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.flaws.internal.cipher.Packed;
import org.meshaudit.flaws.internal.cipher.Plaintexts;
import org.meshaudit.flaws.internal.cipher.WeakCiphers;
import org.meshaudit.flaws.internal.cipher.WeakModes;
import org.meshaudit.flaws.internal.device.CountingRelay;
import org.meshaudit.flaws.internal.device.FrameFlaws;
import org.meshaudit.flaws.internal.device.ReactionFlaws;
import org.meshaudit.flaws.internal.device.TurnFlaws;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Sha256;

/** Targets that lose MCONF. */
public final class ConfidentialityFlaws implements TargetProvider {
  @Override
  public List<Target> targets() {
    return Stream.of(inTheCipher(), inBehaviour(), dials()).flatMap(List::stream).toList();
  }

  /**
   * A share {@code p} of senders name the receiver, so {@code mconf/key-search} has advantage p.
   */
  public static Blueprint dial(double p) {
    return labelled(
        4,
        (sender, receiver, plaintext, random) ->
            Coins.of(sender.secret()).fork("dial").nextDouble() < p
                ? receiver.bytes()
                : Bytes.repeat(0, 4));
  }

  private static List<Target> inTheCipher() {
    return List.of(
        flaw(
            "receiver-id",
            "The receiver's id is in the clear.",
            labelled(8, (sender, receiver, plaintext, random) -> receiver.bytes()),
            RECEIVER),
        flaw(
            "receiver-hash",
            "One byte of a hash of the receiver's key is in the clear.",
            labelled(1, (sender, receiver, plaintext, random) -> Sha256.of(receiver.bytes())),
            RECEIVER),
        flaw(
            "salted-receiver-hash",
            "A salt, and two bytes of its hash with the receiver's key, are in the clear.",
            labelled(
                10, (sender, receiver, plaintext, random) -> saltedHash(receiver.bytes(), random)),
            RECEIVER),
        flaw(
            "pair-tag",
            "Two bytes that only the sender can compute stay the same for each pair of users.",
            labelled(
                2,
                (sender, receiver, plaintext, random) ->
                    Coins.bytes(Coins.of(sender.secret()).fork(receiver.bytes().hex()), 2)),
            RECEIVER),
        flaw(
            "masked-receiver",
            "A byte that is fixed for each pair of users is XORed with a random byte beside it.",
            labelled(2, ConfidentialityFlaws::maskedHint),
            RECEIVER),
        flaw(
            "salted-text-hash",
            "A salt, and two bytes of its hash with the text, are in the clear.",
            labelled(
                10,
                (sender, receiver, plaintext, random) ->
                    saltedHash(Plaintexts.withoutStamp(plaintext), random)),
            TEXT),
        flaw(
            "outer-signature",
            "A signature over the receiver is outside the encryption.",
            HARDENED.withCipher(WeakCiphers.signedOutside()),
            RECEIVER),
        flaw(
            "stripped-padding",
            "A text's trailing zeros shorten the frame.",
            packed(Packed.withoutTrailingZeros()),
            TEXT),
        flaw(
            "compression",
            "Texts are compressed before encryption.",
            packed(Packed.compressed()),
            TEXT),
        flaw(
            "deterministic",
            "One text to one receiver always gets the same ephemeral key.",
            HARDENED.withCipher(WeakCiphers.deterministic()),
            TEXT,
            RECEIVER),
        flaw(
            "ecb",
            "Texts are encrypted in ECB mode.",
            layers(WeakModes.ecb(), CIPHER.authenticator()),
            TEXT),
        flaw(
            "repeated-nonce",
            "Each pair of users has one key and nonce.",
            HARDENED.withCipher(WeakCiphers.repeatedNonce()),
            TEXT,
            RECEIVER));
  }

  private static List<Target> inBehaviour() {
    Duration never = Duration.ofDays(365);
    return List.of(
        flaw(
            "bubbles",
            "Messages cross broadcast bubbles with a hop counter, and the receiver answers in a bubble of its own.",
            flooding(CountingRelay.of(3)).withWiring(TurnFlaws::answering),
            BEHAVIOUR),
        flaw(
            "bubbles-no-counter",
            "The same with no counter: arrival times alone give the centre away.",
            FLOODING.withWiring(TurnFlaws::answering),
            BEHAVIOUR),
        flaw(
            "receiver-length",
            "The sender adds a number of bytes to the frame that depends on the receiver.",
            HARDENED.wrapped(FrameFlaws::paddedByReceiver),
            BEHAVIOUR),
        flaw(
            "acknowledgement",
            "The receiver acknowledges.",
            HARDENED.wrapped((node, own) -> ReactionFlaws.acknowledge(node, own, 1)),
            BEHAVIOUR),
        flaw(
            "late-answer",
            "The receiver answers a request for its message two rounds late.",
            HARDENED.wrapped((node, own) -> ReactionFlaws.delayOwn(node, Duration.ofMillis(200))),
            BEHAVIOUR),
        flaw(
            "no-answer",
            "The receiver does not answer a request for its message.",
            HARDENED.wrapped((node, own) -> ReactionFlaws.delayOwn(node, never)),
            BEHAVIOUR),
        flaw(
            "complaint",
            "The receiver reacts to a damaged message.",
            HARDENED.wrapped(ReactionFlaws::complain),
            BEHAVIOUR),
        flaw(
            "synchronisation",
            "The receiver shares its digest after a receipt.",
            HARDENED.wrapped(ReactionFlaws::synchronise),
            BEHAVIOUR),
        flaw(
            "stops-relaying",
            "In a flooding mesh, the receiver does not pass its message on.",
            FLOODING.wrapped((node, own) -> ReactionFlaws.delayOwn(node, never)),
            BEHAVIOUR),
        flaw(
            "early-drop",
            "The receiver drops its message after half of time_to_keep.",
            HARDENED.wrapped((node, own) -> ReactionFlaws.disown(node, own, 0.5)),
            BEHAVIOUR),
        flaw(
            "not-in-digest",
            "The receiver leaves its message out of its digest.",
            HARDENED.wrapped((node, own) -> ReactionFlaws.disown(node, own, 0)),
            BEHAVIOUR),
        Flaw.of(
            "rare-acknowledgement",
            "One receiver in 200 acknowledges.",
            Flaw.Kind.FAINT,
            HARDENED.wrapped((node, own) -> ReactionFlaws.acknowledge(node, own, 0.005)),
            BEHAVIOUR));
  }

  private static List<Target> dials() {
    return List.of(
        dial(0).named("dial-0", "Sound: the dial flaw, turned to 0."),
        dial("0.05", Flaw.Kind.FAINT),
        dial("0.1", Flaw.Kind.CONFIDENTIALITY),
        dial("0.3", Flaw.Kind.CONFIDENTIALITY),
        dial("1", Flaw.Kind.CONFIDENTIALITY));
  }

  private static Flaw dial(String p, Flaw.Kind kind) {
    return Flaw.of(
        "dial-" + p,
        "Senders name the receiver with probability " + p + ".",
        kind,
        dial(Double.parseDouble(p)),
        RECEIVER);
  }

  private static Bytes saltedHash(Bytes hidden, RandomSource random) {
    Bytes salt = Coins.bytes(random, 8);
    return Bytes.concat(salt, Sha256.of(Bytes.concat(salt, hidden)));
  }

  private static Bytes maskedHint(
      Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
    int mask = random.nextInt();
    return Bytes.of(
        (byte) mask,
        (byte) (mask ^ Coins.of(sender.secret()).fork(receiver.bytes().hex()).nextInt()));
  }

  private static Flaw flaw(
      String name, String description, Blueprint blueprint, Blame.Cause... causes) {
    return Flaw.of(name, description, Flaw.Kind.CONFIDENTIALITY, blueprint, causes);
  }
}
