package org.meshaudit.flaws.internal.mutants;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.games.target.Mail;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** Counts bad frames, and then shuts out whoever they seem to be from. Anyone can send them. */
final class LockoutQuirk implements Quirk {
  /** Honest echoes of a message are younger than this. */
  static final int STALE_TURNS = 4;

  enum Offence {
    DAMAGED("damaged copies of a friend's messages, a device drops that friend's messages"),
    STALE("old copies of a friend's messages, a device drops that friend's messages"),
    RUNT("frames of at most a byte, a device drops all messages"),
    OVERSIZE("frames longer than a message's, a device drops all messages");

    private final String phrase;

    Offence(String phrase) {
      this.phrase = phrase;
    }

    Bytes example(Original earlier) {
      return switch (this) {
        case DAMAGED -> earlier.damaged();
        case STALE -> earlier.frame();
        case RUNT -> Bytes.EMPTY;
        case OVERSIZE -> Bytes.concat(earlier.frame(), earlier.frame());
      };
    }

    @Override
    public String toString() {
      return phrase;
    }
  }

  private final Diary diary;
  private final Offence offence;
  private final int limit;
  private final int turns;

  /** By the friend who is blamed. The device's own key stands for everyone. */
  private final Map<PublicKey, Integer> strikes = new HashMap<>();

  private final Map<PublicKey, Long> lockedUntil = new HashMap<>();

  LockoutQuirk(Diary diary, Offence offence, int limit, int turns) {
    this.diary = diary;
    this.offence = offence;
    this.limit = limit;
    this.turns = turns;
  }

  @Override
  public List<Bytes> hear(List<Bytes> frames) {
    frames.forEach(frame -> blamed(frame).ifPresent(this::strike));
    return frames;
  }

  @Override
  public Optional<Mail> onArrival(Occasion arrival) {
    return Optional.of(arrival.mail())
        .filter(mail -> !isLocked(mail.peer()) && !isLocked(diary.key()));
  }

  private Optional<PublicKey> blamed(Bytes frame) {
    return switch (offence) {
      case DAMAGED -> forUs(frame).filter(of -> !of.isIntactIn(frame)).map(Original::from);
      case STALE ->
          forUs(frame)
              .filter(of -> of.isIntactIn(frame))
              .flatMap(of -> diary.sinceArrival(of.mail().ciphertext()))
              .filter(since -> since.ageMs() >= diary.turns(STALE_TURNS))
              .map(since -> since.mail().peer());
      case RUNT -> Optional.of(diary.key()).filter(all -> frame.length() <= 1);
      case OVERSIZE -> Optional.of(diary.key()).filter(all -> diary.air().isOversize(frame));
    };
  }

  private Optional<Original> forUs(Bytes frame) {
    return diary.air().resembling(frame).filter(of -> of.isFor(diary));
  }

  private void strike(PublicKey blamed) {
    if (strikes.merge(blamed, 1, Integer::sum) % limit == 0) {
      lockedUntil.put(blamed, diary.nowMs() + diary.turns(turns));
    }
  }

  private boolean isLocked(PublicKey peer) {
    return diary.nowMs() < lockedUntil.getOrDefault(peer, Long.MIN_VALUE);
  }
}
