package org.meshaudit.flaws.internal.mutants;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Timing;

/** What one device has been through, as far as a wrapper sees it. It outlives a restart. */
final class Diary {
  static final long ROUND_MS = 100;

  /** More than the largest load that a trigger counts. */
  private static final int REMEMBERED_FRAMES = 8192;

  record Note(long atMs, Mail mail) {}

  private final PublicKey key;
  private final Coins coins;
  private final SentIndex air;
  private final long joinedMs;
  private final long turnMs;
  private final long keepMs;
  private final List<PublicKey> friends = new ArrayList<>();
  private final List<Note> sent = new ArrayList<>();
  private final List<Note> accepted = new ArrayList<>();
  private final List<Note> turns = new ArrayList<>();

  /** By ciphertext, the latest place of a message in {@link #sent} or {@link #accepted}. */
  private final Map<Bytes, Integer> sentAt = new HashMap<>();

  private final Map<Bytes, Integer> acceptedAt = new HashMap<>();
  private final Set<Bytes> recentFrames = new HashSet<>();
  private final NavigableMap<Long, Long> framesByTime = new TreeMap<>(Map.of(Long.MIN_VALUE, 0L));
  private final NavigableMap<Long, Long> jumpsByTime = new TreeMap<>();
  private long frames;
  private long nowMs;
  private long heardMs;
  private long restartedMs = Long.MIN_VALUE;
  private int queued;

  Diary(PublicKey key, Coins coins, SentIndex air, long nowMs, Timing timing, Traits traits) {
    this.key = key;
    this.coins = coins;
    this.air = air;
    this.nowMs = nowMs;
    joinedMs = nowMs;
    heardMs = nowMs;
    turnMs = timing.sendRate().plus(traits.maxDelay()).toMillis();
    keepMs = timing.keep().toMillis();
  }

  PublicKey key() {
    return key;
  }

  /** Returns coins from the device's seed that its base does not draw on. */
  Coins coins() {
    return coins;
  }

  SentIndex air() {
    return air;
  }

  long nowMs() {
    return nowMs;
  }

  long joinedMs() {
    return joinedMs;
  }

  long keepMs() {
    return keepMs;
  }

  /** Returns how many milliseconds that many turns take. */
  long turns(int count) {
    return count * turnMs;
  }

  List<PublicKey> friends() {
    return friends;
  }

  int queued() {
    return queued;
  }

  boolean hasAccepted(Bytes ciphertext) {
    return acceptedAt.containsKey(ciphertext);
  }

  /** Returns how many different frames it has heard after {@code sinceMs}. */
  long framesSince(long sinceMs) {
    return frames - requireNonNull(framesByTime.floorEntry(sinceMs)).getValue();
  }

  long longestJumpSince(long sinceMs) {
    return jumpsByTime.tailMap(sinceMs, false).values().stream().reduce(0L, Math::max);
  }

  boolean restartedSince(long sinceMs) {
    return restartedMs >= sinceMs;
  }

  Occasion departure(Mail mail) {
    return next(mail, sent, accepted, 0);
  }

  Occasion arrival(Mail mail, long ageMs) {
    return next(mail, accepted, sent, ageMs);
  }

  /** Counts from when it accepted this message, if it has. */
  Optional<Occasion> sinceArrival(Bytes ciphertext) {
    return Optional.ofNullable(acceptedAt.get(ciphertext)).map(at -> since(at, accepted, sent));
  }

  /** Counts from when it sent this message, if it has. */
  Optional<Occasion> sinceDeparture(Bytes ciphertext) {
    return Optional.ofNullable(sentAt.get(ciphertext)).map(at -> since(at, sent, accepted));
  }

  /** Tells {@code listener} if a turn has passed. Its occasion holds nothing of any message. */
  void takeTurn(Consumer<Occasion> listener) {
    long lastMs = lastMs(turns);
    if (nowMs - lastMs >= turnMs) {
      Mail none = new Mail(key, Bytes.EMPTY, Bytes.EMPTY);
      listener.accept(new Occasion(this, none, turns, List.of(), joinedMs, lastMs, heardMs, 0));
      turns.add(new Note(nowMs, none));
    }
  }

  void noteStep(long stepMs, List<Bytes> heard) {
    if (stepMs - nowMs > ROUND_MS) {
      jumpsByTime.put(stepMs, stepMs - nowMs);
    }
    nowMs = stepMs;
    if (heard.isEmpty()) {
      return;
    }
    if (recentFrames.size() > REMEMBERED_FRAMES) {
      recentFrames.clear();
    }
    int known = recentFrames.size();
    recentFrames.addAll(heard);
    frames += recentFrames.size() - known;
    framesByTime.put(stepMs, frames);
    heardMs = stepMs;
  }

  void noteFriend(PublicKey friend) {
    if (!friends.contains(friend)) {
      friends.add(friend);
    }
  }

  void noteQueued() {
    queued++;
  }

  void noteSent(Mail mail) {
    queued = Math.max(0, queued - 1);
    sentAt.put(mail.ciphertext(), sent.size());
    sent.add(new Note(nowMs, mail));
  }

  void noteAccepted(Mail mail) {
    acceptedAt.put(mail.ciphertext(), accepted.size());
    accepted.add(new Note(nowMs, mail));
  }

  void noteRestart(long atMs) {
    restartedMs = atMs;
    queued = 0;
  }

  private Occasion next(Mail mail, List<Note> same, List<Note> opposite, long ageMs) {
    return new Occasion(this, mail, same, opposite, joinedMs, lastMs(same), lastMs(same), ageMs);
  }

  private Occasion since(int at, List<Note> same, List<Note> opposite) {
    long thenMs = same.get(at).atMs();
    List<Note> later = same.subList(at + 1, same.size());
    return new Occasion(
        this, same.get(at).mail(), later, opposite, thenMs, thenMs, lastMs(same), nowMs - thenMs);
  }

  private long lastMs(List<Note> notes) {
    return notes.isEmpty() ? joinedMs : notes.get(notes.size() - 1).atMs();
  }
}
