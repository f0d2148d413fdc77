package org.meshaudit.flaws.internal.everyday;

import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.RememberedCurve;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.cipher.Curve25519;

/**
 * Each start of a device has a number and an ephemeral key. It greets its friends with both, under
 * a MAC from their long-term keys, until they answer. A text leaves at once, and once more if no
 * receipt comes.
 */
final class EverydayDevice {
  private static final long GREETING_MS = 400;
  private static final long RETRY_MS = 3_000;
  static final Duration LONG_DELAY = Duration.ofSeconds(4);
  private static final int POINT_BYTES = 32;
  private static final int MAC_BYTES = 16;

  /**
   * The numbers of the sender's start, of the receiver's and of the greeting, and the ephemeral
   * key.
   */
  private static final int GREETING_BYTES = 3 * Integer.BYTES + POINT_BYTES;

  private static final Curve25519 CURVE = RememberedCurve.CURVE;

  private static final class Friend {
    // What an app would keep on disk.
    final PublicKey key;
    final Bytes address;
    final Bytes shared;
    final Set<Bytes> accepted = new HashSet<>();
    int start;

    // What a restart loses.
    @Nullable Channel channel;
    boolean hasAnswered;
    long nextGreetingMs;

    Friend(PublicKey key, Secret shared) {
      this.key = key;
      address = Datagram.address(key);
      this.shared = Bytes.of(shared.expose());
    }
  }

  private record Outgoing(Friend to, Bytes id, Bytes text, long dueMs) {}

  private final Variation variation;
  private final Coins coins;
  private final Secret secret;
  private final PublicKey key;
  private final Bytes address;
  private final Map<Bytes, Friend> friends = new LinkedHashMap<>();
  private int start;
  private int numbered;

  private final List<Outgoing> waiting = new ArrayList<>();
  private final List<Outgoing> unconfirmed = new ArrayList<>();
  private HopFlood flood;
  private FramePath link;
  private long lastStepMs;
  private Secret ephemeral;
  private Bytes point;

  EverydayDevice(Variation variation, Coins coins) {
    this.variation = variation;
    this.coins = coins;
    secret = coins.nextSeed();
    key = new PublicKey(CURVE.publicPoint(secret));
    address = Datagram.address(key);
    restart();
  }

  PublicKey key() {
    return key;
  }

  void restart() {
    start++;
    waiting.clear();
    unconfirmed.clear();
    flood = new HopFlood(variation == Variation.SMALL_TABLE ? 40 : 1_000);
    link = FramePath.of(variation, address, coins.fork(start));
    ephemeral = coins.nextSeed();
    point = CURVE.publicPoint(ephemeral);
    for (Friend friend : friends.values()) {
      friend.channel = null;
      friend.hasAnswered = false;
      friend.nextGreetingMs = 0;
    }
  }

  boolean befriend(PublicKey other) {
    Optional<Secret> shared =
        other.bytes().length() == POINT_BYTES && !other.equals(key)
            ? CURVE.agree(secret, other.bytes())
            : Optional.empty();
    shared.ifPresent(
        agreed -> friends.putIfAbsent(Datagram.address(other), new Friend(other, agreed)));
    return shared.isPresent();
  }

  boolean send(PublicKey to, Bytes text) {
    Friend friend = friends.get(Datagram.address(to));
    long dueMs = variation == Variation.DELAYED ? lastStepMs + LONG_DELAY.toMillis() : 0;
    return friend != null
        && waiting.add(new Outgoing(friend, Datagram.number(numbered++), text, dueMs));
  }

  Step step(long nowMs, List<Bytes> heard) {
    lastStepMs = nowMs;
    List<Mail> delivered = new ArrayList<>();
    List<Mail> unverified = new ArrayList<>();
    for (Bytes frame : link.receive(nowMs, heard)) {
      flood
          .hear(frame)
          .filter(datagram -> datagram.to().equals(address))
          .ifPresent(datagram -> take(datagram, delivered, unverified));
    }
    for (Friend friend : friends.values()) {
      if (!friend.hasAnswered && nowMs >= friend.nextGreetingMs) {
        friend.nextGreetingMs =
            variation == Variation.ONE_GREETING ? Long.MAX_VALUE : nowMs + GREETING_MS;
        greet(Datagram.GREETING, friend);
      }
    }
    List<Mail> sent = new ArrayList<>();
    unconfirmed.removeIf(draft -> draft.dueMs() <= nowMs && transmit(draft, sent));
    waiting.removeIf(
        draft ->
            draft.dueMs() <= nowMs
                && transmit(draft, sent)
                && unconfirmed.add(
                    new Outgoing(draft.to(), draft.id(), draft.text(), nowMs + RETRY_MS)));
    return new Step(link.transmit(nowMs, flood.takeBroadcast()), sent, delivered, unverified);
  }

  private boolean transmit(Outgoing draft, List<Mail> sent) {
    Channel channel = draft.to().channel;
    if (channel == null && variation != Variation.CLEAR_FALLBACK) {
      return false;
    }
    int padding = variation == Variation.PADDED ? Channel.TEXT_BYTES - draft.text().length() : 0;
    Bytes plaintext = Bytes.concat(draft.id(), draft.text(), Bytes.repeat(0, padding));
    Datagram datagram =
        channel == null
            ? new Datagram(Datagram.TEXT, address, draft.to().address, plaintext)
            : channel.seal(Datagram.TEXT, address, draft.to().address, plaintext);
    flood.send(datagram);
    return sent.add(new Mail(draft.to().key, draft.text(), datagram.body()));
  }

  private void take(Datagram datagram, List<Mail> delivered, List<Mail> unverified) {
    Friend friend = friends.get(datagram.from());
    if (friend != null
        && (datagram.type() == Datagram.GREETING || datagram.type() == Datagram.ANSWER)) {
      takeGreeting(datagram, friend);
      return;
    }
    Channel channel = friend == null ? null : friend.channel;
    Bytes plaintext = channel == null ? null : channel.open(datagram).orElse(null);
    if (friend != null && plaintext == null && variation == Variation.WARNS) {
      unverified.add(new Mail(friend.key, Bytes.EMPTY, datagram.body()));
    }
    if (friend == null || channel == null || plaintext == null) {
      return;
    }
    Bytes id = plaintext.slice(0, Integer.BYTES);
    if (datagram.type() == Datagram.RECEIPT) {
      unconfirmed.removeIf(draft -> draft.to().equals(friend) && draft.id().equals(id));
      return;
    }
    flood.send(channel.answer(datagram, id));
    if (friend.accepted.add(variation == Variation.RETRY_COUNTS ? datagram.body() : id)) {
      String text = plaintext.slice(Integer.BYTES).asUtf8().replace("\0", "");
      delivered.add(new Mail(friend.key, Bytes.utf8(text), datagram.body()));
    }
  }

  private void greet(int type, Friend friend) {
    Datagram bare =
        new Datagram(
            type,
            address,
            friend.address,
            Bytes.concat(
                Datagram.number(start),
                Datagram.number(friend.start),
                Datagram.number(numbered++),
                point));
    flood.send(
        new Datagram(type, address, friend.address, Bytes.concat(bare.body(), mac(bare, friend))));
  }

  /** A greeting from an earlier start is stale, and one from the same start changes nothing. */
  private void takeGreeting(Datagram datagram, Friend friend) {
    Bytes body = datagram.body().slice(0, Math.min(GREETING_BYTES, datagram.body().length()));
    Bytes mac = mac(new Datagram(datagram.type(), datagram.from(), datagram.to(), body), friend);
    if (body.length() < GREETING_BYTES
        || !MessageDigest.isEqual(mac.toArray(), datagram.body().slice(GREETING_BYTES).toArray())) {
      friend.channel = variation == Variation.FRAGILE_SESSION ? null : friend.channel;
      return;
    }
    int theirStart = body.asBuffer().getInt();
    Bytes theirPoint = body.slice(3 * Integer.BYTES);
    Channel channel = friend.channel;
    if (theirStart < friend.start) {
      return;
    } else if (channel == null || theirStart > friend.start) {
      friend.start = theirStart;
      Bytes longTerm = variation == Variation.UNSIGNED_GREETING ? Bytes.EMPTY : friend.shared;
      friend.channel =
          CURVE
              .agree(ephemeral, theirPoint)
              .map(
                  agreed ->
                      new Channel(
                          variation,
                          Bytes.concat(Bytes.of(agreed.expose()), longTerm),
                          point,
                          theirPoint))
              .orElse(null);
    } else if (variation == Variation.RECOUNTING) {
      channel.counter = 0;
    } else if (variation == Variation.FORGETFUL_GREETING) {
      friend.accepted.clear();
    }
    friend.hasAnswered |= body.asBuffer().getInt(Integer.BYTES) == start;
    if (datagram.type() == Datagram.GREETING) {
      greet(Datagram.ANSWER, friend);
    }
  }

  private Bytes mac(Datagram bare, Friend friend) {
    return variation == Variation.UNSIGNED_GREETING
        ? Bytes.EMPTY
        : Channel.mac(friend.shared, bare.bytes()).slice(0, MAC_BYTES);
  }
}
