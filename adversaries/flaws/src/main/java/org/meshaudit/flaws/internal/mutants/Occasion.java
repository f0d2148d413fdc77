package org.meshaudit.flaws.internal.mutants;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meshaudit.games.target.Mail;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/**
 * A moment at which a trigger is asked. It is good only until the diary's next note.
 *
 * @param mail the message that leaves, arrives or is copied
 * @param earlier the messages in the same direction since {@code originMs}
 * @param opposite all the messages in the other direction
 * @param originMs when counting began: the start, or when the device first dealt with this message
 * @param lastMs the time of the last message in this direction, or else {@code originMs}
 * @param quietSinceMs when the silence began
 * @param ageMs how old the message is, where the device can tell
 */
record Occasion(
    Diary diary,
    Mail mail,
    List<Diary.Note> earlier,
    List<Diary.Note> opposite,
    long originMs,
    long lastMs,
    long quietSinceMs,
    long ageMs) {
  int number() {
    return earlier.size() + 1;
  }

  long numberWithPeer() {
    return earlier.stream().filter(this::hasSamePeer).count() + 1;
  }

  long peers() {
    return Stream.concat(earlier.stream().map(Diary.Note::mail), Stream.of(mail))
        .map(Mail::peer)
        .distinct()
        .count();
  }

  /** Returns the peer's place among the friends, from 1. */
  int peerPlace() {
    return diary.friends().indexOf(mail.peer()) + 1;
  }

  boolean followsText(Predicate<Bytes> test) {
    return previous().map(Mail::text).filter(test).isPresent();
  }

  boolean followsPeer(Predicate<PublicKey> test) {
    return previous().map(Mail::peer).filter(test).isPresent();
  }

  boolean answersSince(long sinceMs) {
    return opposite.stream().anyMatch(note -> note.atMs() >= sinceMs && hasSamePeer(note));
  }

  Optional<Mail> previous() {
    return earlier.isEmpty()
        ? Optional.empty()
        : Optional.of(earlier.get(earlier.size() - 1).mail());
  }

  private boolean hasSamePeer(Diary.Note note) {
    return note.mail().peer().equals(mail.peer());
  }
}
