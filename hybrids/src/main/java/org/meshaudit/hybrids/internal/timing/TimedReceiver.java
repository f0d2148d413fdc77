package org.meshaudit.hybrids.internal.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.LongSupplier;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.Signcryption;
import org.meshaudit.protocol.internal.mailbox.Envelope;
import org.meshaudit.protocol.internal.mailbox.Mailbox;

/**
 * A fresh receiver, and three fresh ciphertexts from a friend in a random order: two for the
 * receiver and one for someone else. Verifying a signature takes a time that depends on it, so
 * ciphertexts that were used again would show their own quirks as a leak.
 */
final class TimedReceiver {
  /** What a ciphertext is to the receiver. */
  enum Role {
    OURS,
    OURS_AGAIN,
    THEIRS
  }

  private static final long NOW_MS = 1000;

  private final Signcryption cipher;
  private final Identity receiver;
  private final Signcryption.Senders senders;
  private final Mailbox mailbox;
  private final List<Role> order = new ArrayList<>(List.of(Role.values()));
  private final List<Bytes> ciphertexts = new ArrayList<>();

  TimedReceiver(Parts parts, Coins coins) {
    cipher = parts.cipher();
    receiver = cipher.generate(coins);
    Identity friend = cipher.generate(coins);
    PublicKey other = cipher.generate(coins).publicKey();
    Map<KeyId, PublicKey> friends =
        new HashMap<>(Map.of(KeyId.of(friend.publicKey()), friend.publicKey()));
    senders = id -> Optional.ofNullable(friends.get(id));
    mailbox = parts.mailbox(receiver, coins);
    mailbox.befriend(friend.publicKey());
    for (int left = order.size(); left > 1; left--) {
      Collections.swap(order, left - 1, coins.nextInt(left));
    }
    // Sealed in the order of measurement, so that not even a place in memory follows the role.
    for (Role role : order) {
      Envelope envelope =
          new Envelope(
              Envelope.DIRECT, NOW_MS + ciphertexts.size(), Coins.bytes(coins, parts.textBytes()));
      ciphertexts.add(
          cipher.seal(
              friend,
              role == Role.THEIRS ? other : receiver.publicKey(),
              envelope.encode(parts.plaintextBytes()),
              coins));
    }
  }

  boolean open(Bytes ciphertext) {
    return cipher.open(receiver, senders, ciphertext).isPresent();
  }

  boolean receive(Bytes ciphertext) {
    return mailbox.receive(NOW_MS, ciphertext).isPresent();
  }

  /** Times {@code operation} on each ciphertext. Nothing between the readings knows the role. */
  Map<Role, Long> time(BiPredicate<TimedReceiver, Bytes> operation, LongSupplier clock) {
    long[] times = new long[order.size()];
    boolean[] accepted = new boolean[order.size()];
    for (int i = 0; i < times.length; i++) {
      Bytes ciphertext = ciphertexts.get(i);
      long start = clock.getAsLong();
      accepted[i] = operation.test(this, ciphertext);
      times[i] = clock.getAsLong() - start;
    }
    Map<Role, Long> byRole = new EnumMap<>(Role.class);
    for (int i = 0; i < times.length; i++) {
      if (accepted[i] == (order.get(i) == Role.THEIRS)) {
        throw new BadInputException(
            "The target does not open exactly the messages that are its own, so there are no two classes to time.");
      }
      byRole.put(order.get(i), times[i]);
    }
    return byRole;
  }
}
