package org.meshaudit.protocol.internal.mailbox;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.RefusedException.Reason;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** Holds the keys and the friends, seals one message for each turn, and tries every new one. */
public final class Mailbox {
  /** How many messages may wait for a turn. */
  public static final int OUTBOX_CAPACITY = 64;

  /** What a turn puts on the air, and the letter inside unless it is a dummy. */
  public record Turn(Bytes ciphertext, Optional<Letter> letter) {}

  private record Friend(PublicKey key, ReplayGuard replays) {}

  private record Queued(PublicKey to, Bytes text) {}

  private final Identity identity;
  private final Signcryption cipher;
  private final int plaintextBytes;
  private final Supplier<ReplayGuard> replayGuards;
  private final RandomGenerator random;
  private final Map<KeyId, Friend> friends = new HashMap<>();
  private final Deque<Queued> outbox = new ArrayDeque<>();
  private long lastStampMs = -1;

  public Mailbox(
      Identity identity,
      Signcryption cipher,
      int plaintextBytes,
      Supplier<ReplayGuard> replayGuards,
      RandomGenerator random) {
    this.identity = identity;
    this.cipher = cipher;
    this.plaintextBytes = plaintextBytes;
    this.replayGuards = replayGuards;
    this.random = random;
  }

  public PublicKey publicKey() {
    return identity.publicKey();
  }

  public void befriend(PublicKey key) {
    if (!cipher.accepts(key)) {
      throw new RefusedException(Reason.INVALID_KEY, "the public key is malformed or of low order");
    }
    Friend friend =
        friends.computeIfAbsent(KeyId.of(key), id -> new Friend(key, replayGuards.get()));
    if (!friend.key().equals(key)) {
      throw new RefusedException(
          Reason.INVALID_KEY, "the public key has the id of another friend's");
    }
  }

  public void queue(PublicKey to, Bytes text) {
    int limit = plaintextBytes - Envelope.HEADER_BYTES;
    if (text.length() > limit) {
      throw new RefusedException(
          Reason.TEXT_TOO_LONG,
          "the text has " + text.length() + " bytes, and this link carries " + limit);
    }
    if (find(KeyId.of(to)).filter(to::equals).isEmpty()) {
      throw new RefusedException(Reason.NOT_A_FRIEND, "befriend the receiver first");
    }
    if (outbox.size() >= OUTBOX_CAPACITY) {
      throw new RefusedException(
          Reason.OUTBOX_FULL,
          OUTBOX_CAPACITY + " messages are waiting; try again after the next turn");
    }
    outbox.add(new Queued(to, text));
  }

  /** Seals the oldest waiting message, or a dummy. */
  public Turn sealNext(long nowMs) {
    // Drawn on every turn, so that a real message costs the same work and randomness as a dummy.
    PublicKey nobody = cipher.dummyReceiver(identity, random);
    lastStampMs = Math.max(nowMs, lastStampMs + 1);
    Queued next = outbox.poll();
    if (next == null) {
      return new Turn(seal(nobody, Envelope.DUMMY, Bytes.EMPTY), Optional.empty());
    }
    Bytes ciphertext = seal(next.to(), Envelope.DIRECT, next.text());
    return new Turn(ciphertext, Optional.of(new Letter(next.to(), next.text(), ciphertext)));
  }

  /** Returns the letter if it is to us, from a friend, and not delivered before. */
  public Optional<Letter> open(Bytes ciphertext) {
    return cipher
        .open(identity, this::find, ciphertext)
        .flatMap(
            opened ->
                Envelope.parse(opened.plaintext())
                    .filter(
                        envelope ->
                            envelope.kind() == Envelope.DIRECT && isNew(opened.sender(), envelope))
                    .map(envelope -> new Letter(opened.sender(), envelope.content(), ciphertext)));
  }

  private Bytes seal(PublicKey to, int kind, Bytes content) {
    return cipher.seal(
        identity, to, new Envelope(kind, lastStampMs, content).encode(plaintextBytes), random);
  }

  private Optional<PublicKey> find(KeyId id) {
    return Optional.ofNullable(friends.get(id)).map(Friend::key);
  }

  private boolean isNew(PublicKey sender, Envelope envelope) {
    Friend friend = friends.get(KeyId.of(sender));
    return friend != null && friend.replays().admit(envelope.stampMs());
  }
}
