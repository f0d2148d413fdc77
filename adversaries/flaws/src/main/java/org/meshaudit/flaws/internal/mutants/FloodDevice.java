package org.meshaudit.flaws.internal.mutants;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bouncycastle.math.ec.rfc7748.X25519;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/**
 * Sends one frame in each turn, a message or else random bytes, and repeats every new frame once.
 * It has no forward secrecy, and remembers accepted messages without limit.
 */
final class FloodDevice {
  static final int MAX_QUEUED = 8;

  private record Friend(FloodChannel outgoing, FloodChannel incoming) {}

  private record Draft(PublicKey to, Bytes text) {}

  // What an app would keep on disk. The coins go on where they were, so no nonce comes twice.
  private final Coins coins;
  private final Timing timing;
  private final Secret secret;
  private final PublicKey key;
  private final Map<PublicKey, Friend> friends = new LinkedHashMap<>();
  private final Set<Bytes> accepted = new HashSet<>();

  // What a restart loses.
  private final Deque<Draft> queue = new ArrayDeque<>();
  private final Map<Bytes, Long> relayedUntil = new LinkedHashMap<>();
  private long nextTurnMs;

  FloodDevice(Coins coins, long nowMs, Timing timing) {
    this.coins = coins;
    this.timing = timing;
    secret = coins.nextSeed();
    byte[] point = new byte[X25519.POINT_SIZE];
    X25519.generatePublicKey(secret.expose(), 0, point, 0);
    key = new PublicKey(Bytes.of(point));
    restart(nowMs);
  }

  PublicKey key() {
    return key;
  }

  /** Returns nothing for a key that is malformed or of low order. */
  Optional<Secret> agree(PublicKey other) {
    byte[] shared = new byte[X25519.POINT_SIZE];
    return other.bytes().length() == X25519.POINT_SIZE
            && X25519.calculateAgreement(secret.expose(), 0, other.bytes().toArray(), 0, shared, 0)
        ? Optional.of(Secret.of(shared))
        : Optional.empty();
  }

  void befriend(PublicKey friend, Secret shared) {
    friends.put(
        friend,
        new Friend(new FloodChannel(shared, key, friend), new FloodChannel(shared, friend, key)));
  }

  boolean send(PublicKey to, Bytes text) {
    return canSeal(to, text) && queue.size() < MAX_QUEUED && queue.add(new Draft(to, text));
  }

  void restart(long nowMs) {
    queue.clear();
    relayedUntil.clear();
    nextTurnMs = nowMs + timing.sendRate().toMillis();
  }

  Step step(long nowMs, List<Bytes> heard) {
    forgetExpired(nowMs);
    List<Bytes> broadcast = new ArrayList<>();
    List<Mail> sent = new ArrayList<>();
    List<Mail> delivered = new ArrayList<>();
    for (Bytes frame : heard) {
      // Whether a frame is passed on never depends on whether it opens.
      if (frame.length() == FloodChannel.FRAME_BYTES && isNew(frame, nowMs)) {
        broadcast.add(frame);
        open(frame).filter(mail -> accepted.add(frame)).ifPresent(delivered::add);
      }
    }
    if (nowMs >= nextTurnMs) {
      nextTurnMs = nowMs + timing.sendRate().toMillis();
      Draft draft = queue.poll();
      Bytes frame = draft == null ? randomFrame() : seal(draft.to(), draft.text()).orElseThrow();
      if (draft != null) {
        sent.add(new Mail(draft.to(), draft.text(), frame));
      }
      relayedUntil.put(frame, nowMs + timing.keep().toMillis());
      broadcast.add(frame);
    }
    return new Step(broadcast, sent, delivered);
  }

  /**
   * Draws as many coins as a dummy does, so that the frames that follow are the same either way.
   */
  Optional<Bytes> seal(PublicKey to, Bytes text) {
    if (!canSeal(to, text)) {
      return Optional.empty();
    }
    Bytes nonce = randomFrame().slice(0, FloodChannel.NONCE_BYTES);
    return Optional.of(requireNonNull(friends.get(to)).outgoing().seal(nonce, text));
  }

  Optional<Mail> open(Bytes frame) {
    byte[] bytes = frame.toArray();
    for (Map.Entry<PublicKey, Friend> friend : friends.entrySet()) {
      Optional<Bytes> text = friend.getValue().incoming().open(bytes);
      if (text.isPresent()) {
        return Optional.of(new Mail(friend.getKey(), text.get(), frame));
      }
    }
    return Optional.empty();
  }

  private boolean canSeal(PublicKey to, Bytes text) {
    return friends.containsKey(to) && text.length() == FloodChannel.TEXT_BYTES;
  }

  private boolean isNew(Bytes frame, long nowMs) {
    return relayedUntil.putIfAbsent(frame, nowMs + timing.keep().toMillis()) == null;
  }

  private void forgetExpired(long nowMs) {
    var oldestFirst = relayedUntil.values().iterator();
    while (oldestFirst.hasNext() && oldestFirst.next() <= nowMs) {
      oldestFirst.remove();
    }
  }

  private Bytes randomFrame() {
    return Coins.bytes(coins, FloodChannel.FRAME_BYTES);
  }
}
