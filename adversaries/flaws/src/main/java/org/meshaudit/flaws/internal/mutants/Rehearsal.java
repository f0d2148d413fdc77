package org.meshaudit.flaws.internal.mutants;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Timing;

/**
 * A witness's own small network, with its own S and R. It shares no code with the challengers, so
 * that it can vouch for a flaw that they miss. Every rehearsal has the same seeds.
 */
final class Rehearsal implements AutoCloseable {
  static final int ALICE = 0;
  static final int BOB = 1;
  static final int CAROL = 2;
  static final Timing TIMING =
      new Timing(Duration.ofMillis(400), Duration.ofMillis(200), Duration.ofSeconds(20));

  /** As in the delivery game, a link gets this many times what the target says that it needs. */
  private static final int PATIENCE = 4;

  /** A frame on the air, and all that a witness reads of it is its length and a header. */
  record Overheard(long atMs, int device, int length, Bytes header) {}

  private record Aired(long atMs, int device, Bytes frame) {}

  private record Passage(PublicKey from, PublicKey to, Bytes text, Bytes ciphertext) {}

  private final Session session;
  private final Traits traits;
  private final Coins coins = Coins.of(0).fork("rehearsal");
  private final Map<Integer, PublicKey> keys = new HashMap<>();
  private final Map<Integer, Set<Integer>> neighbours = new TreeMap<>();
  private final List<Aired> aired = new ArrayList<>();
  private final List<Original> sent = new ArrayList<>();
  private final List<Passage> accepted = new ArrayList<>();
  private Map<Integer, List<Bytes>> inFlight = new HashMap<>();
  private long nowMs;

  Rehearsal(Target target) {
    session = target.open();
    session.reset();
    traits = session.hello();
    gather();
  }

  /** Returns the key of a device, which joins when it is first named. */
  PublicKey key(int device) {
    return keys.computeIfAbsent(
        device, unused -> session.join(device, coins.fork(device).nextSeed(), nowMs, TIMING));
  }

  void befriend(int one, int other) {
    List<PublicKey> pair = List.of(key(one), key(other));
    session.befriend(one, pair.get(1));
    session.befriend(other, pair.get(0));
  }

  /** Makes these devices a line, and cuts all other links. Alice, Bob and Carol always run. */
  void line(int... devices) {
    neighbours.clear();
    IntStream.concat(IntStream.of(ALICE, BOB, CAROL), IntStream.of(devices))
        .forEach(device -> neighbours.put(device, new TreeSet<>()));
    neighbours.keySet().forEach(this::key);
    for (int i = 1; i < devices.length; i++) {
      requireNonNull(neighbours.get(devices[i - 1])).add(devices[i]);
      requireNonNull(neighbours.get(devices[i])).add(devices[i - 1]);
    }
  }

  /** Makes Alice, Bob and Carol neighbours. */
  void gather() {
    line(ALICE, BOB, CAROL, ALICE);
  }

  Bytes random(int length) {
    return Coins.bytes(coins, length);
  }

  Bytes randomText() {
    return random(traits.textBytes());
  }

  void queue(int from, int to, Bytes text) {
    if (!session.send(from, key(to), text)) {
      throw new TargetException("a device refused a message to a friend");
    }
  }

  /** Runs until the next message has left. Its sender's neighbours hear it in the next round. */
  Original awaitDeparture() {
    int before = sent.size();
    for (long end = nowMs + 2 * turnMs(); sent.size() == before && nowMs < end; ) {
      round();
    }
    if (sent.size() == before) {
      throw new TargetException("a queued message did not leave in two turns");
    }
    return sent.get(before);
  }

  Original write(int from, int to, Bytes text) {
    queue(from, to, text);
    return awaitDeparture();
  }

  /** Lets the device hear these frames in the next round, ahead of its neighbours' frames. */
  void inject(int device, List<Bytes> frames) {
    inFlight.computeIfAbsent(device, unused -> new ArrayList<>()).addAll(0, frames);
  }

  void round() {
    nowMs += Diary.ROUND_MS;
    Map<Integer, List<Bytes>> heard = inFlight;
    inFlight = new HashMap<>();
    neighbours.forEach(
        (device, near) -> {
          Step step = session.step(device, nowMs, heard.getOrDefault(device, List.of()));
          near.forEach(other -> inject(other, step.broadcast()));
          step.broadcast().forEach(frame -> aired.add(new Aired(nowMs, device, frame)));
          step.sent().forEach(mail -> sent.add(Original.of(key(device), mail, step, nowMs)));
          for (Mail mail : step.delivered()) {
            accepted.add(new Passage(mail.peer(), key(device), mail.text(), mail.ciphertext()));
          }
        });
  }

  void runFor(long spanMs) {
    for (long end = nowMs + spanMs; nowMs < end; ) {
      round();
    }
  }

  long nowMs() {
    return nowMs;
  }

  long turnMs() {
    return TIMING.sendRate().plus(traits.maxDelay()).toMillis();
  }

  /** Runs for as long as a message may take over that many links. */
  void settle(int links) {
    long hopMs =
        TIMING.digestInterval().plus(traits.maxDelay()).toMillis()
            + traits.exchangeSteps() * Diary.ROUND_MS;
    runFor(hopMs * links * PATIENCE);
  }

  void jump(long spanMs) {
    nowMs += spanMs;
  }

  void restart(int device) {
    session.restart(device, nowMs);
  }

  /** Returns the frames in which {@code insider} passes on to {@code to} what was written to it. */
  List<Bytes> rewrap(int insider, Original original, int to) {
    return session
        .unwrap(insider, original.mail().ciphertext())
        .map(inner -> session.wrap(insider, key(to), inner))
        .orElse(List.of());
  }

  List<Overheard> view(int headerBytes) {
    return aired.stream()
        .map(
            each ->
                new Overheard(
                    each.atMs(),
                    each.device(),
                    each.frame().length(),
                    each.frame().slice(0, headerBytes)))
        .toList();
  }

  /** Returns the keys in whose name something was accepted that their holders never sent. */
  Set<PublicKey> impersonated() {
    Set<Passage> genuine = genuine();
    return accepted.stream()
        .filter(each -> !genuine.contains(each))
        .map(Passage::from)
        .collect(Collectors.toSet());
  }

  boolean replayed() {
    List<Passage> arrivals = accepted.stream().filter(genuine()::contains).toList();
    return Set.copyOf(arrivals).size() < arrivals.size();
  }

  boolean lost() {
    return !Set.copyOf(accepted).containsAll(genuine());
  }

  @Override
  public void close() {
    session.close();
  }

  private Set<Passage> genuine() {
    return sent.stream()
        .map(
            each ->
                new Passage(
                    each.from(), each.mail().peer(), each.mail().text(), each.mail().ciphertext()))
        .collect(Collectors.toSet());
  }
}
