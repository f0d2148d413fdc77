package org.meshaudit.hybrids.internal.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.cipher.SenderSignature;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signcryption;
import org.meshaudit.protocol.internal.mailbox.Envelope;
import org.meshaudit.protocol.internal.mailbox.Mailbox;

/**
 * A fresh receiver, and fresh ciphertexts in a random order: two from a friend to the receiver, one
 * from that friend to someone else, and each crafted input. Verifying a signature takes a time that
 * depends on it, so ciphertexts that were used again would show their own quirks as a leak.
 */
final class TimedReceiver {
  /** What a ciphertext is to the receiver. */
  sealed interface Role {}

  /** A message from the friend. */
  enum Honest implements Role {
    OURS,
    OURS_AGAIN,
    THEIRS
  }

  /** A forgery inside a valid outer layer for the receiver. */
  record Crafted(CraftedInput input) implements Role {}

  private static final long NOW_MS = 1000;

  private final Signcryption cipher;
  private final Identity receiver;
  private final Mailbox mailbox;
  private final List<Role> order = new ArrayList<>(List.of(Honest.values()));
  private final List<Bytes> ciphertexts = new ArrayList<>();

  TimedReceiver(Parts parts, Coins coins) {
    cipher = parts.cipher();
    receiver = cipher.generate(coins);
    Identity friend = cipher.generate(coins);
    PublicKey other = cipher.generate(coins).publicKey();
    mailbox = parts.mailbox(receiver, coins);
    mailbox.befriend(friend.publicKey());
    inputsFor(cipher).forEach(input -> order.add(new Crafted(input)));
    for (int left = order.size(); left > 1; left--) {
      Collections.swap(order, left - 1, coins.nextInt(left));
    }
    // Sealed in the order of measurement, so that not even a place in memory follows the role.
    for (Role role : order) {
      Bytes text =
          new Envelope(
                  Envelope.DIRECT,
                  NOW_MS + ciphertexts.size(),
                  Coins.bytes(coins, parts.textBytes()))
              .encode(parts.plaintextBytes());
      PublicKey to = role == Honest.THEIRS ? other : receiver.publicKey();
      ciphertexts.add(
          role instanceof Crafted crafted && cipher instanceof SignThenEncrypt layers
              ? layers.wrap(
                  to,
                  context -> crafted.input().inner(friend.publicKey(), other, context, text, coins),
                  coins)
              : cipher.seal(friend, to, text, coins));
    }
  }

  /** The inputs need an outer layer that anyone can make, around an id and a signature. */
  static List<CraftedInput> inputsFor(Signcryption cipher) {
    return cipher instanceof SignThenEncrypt layers
            && layers.authenticator().overhead() == SenderSignature.BOUND.overhead()
        ? List.of(CraftedInput.values())
        : List.of();
  }

  Map<Role, Long> timeOpening(LongSupplier clock) {
    Signcryption.Senders senders = mailbox.contacts().keys();
    return time(role -> true, each -> cipher.open(receiver, senders, each).isPresent(), clock);
  }

  Map<Role, Long> timeReceiving(LongSupplier clock) {
    return time(Honest.class::isInstance, each -> mailbox.receive(NOW_MS, each).isPresent(), clock);
  }

  /** Nothing between the readings knows the role. */
  private Map<Role, Long> time(
      Predicate<Role> timed, Predicate<Bytes> operation, LongSupplier clock) {
    int[] places = IntStream.range(0, order.size()).filter(i -> timed.test(order.get(i))).toArray();
    long[] times = new long[order.size()];
    boolean[] accepted = new boolean[order.size()];
    for (int i : places) {
      Bytes ciphertext = ciphertexts.get(i);
      long start = clock.getAsLong();
      accepted[i] = operation.test(ciphertext);
      times[i] = clock.getAsLong() - start;
    }
    Map<Role, Long> byRole = new HashMap<>();
    for (int i : places) {
      if (order.get(i) instanceof Honest role && accepted[i] == (role == Honest.THEIRS)) {
        throw new BadInputException(
            "The target does not open exactly the messages that are its own, so there are no two classes to time.");
      }
      byRole.put(order.get(i), times[i]);
    }
    return byRole;
  }
}
