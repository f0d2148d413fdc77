package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.EventLog.Round;
import org.meshaudit.games.rules.Rule;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;

/**
 * The adversary picks graphs and messages among honest devices, and wins if a message is on the air
 * long after it should be gone. Each of N devices may hold it for {@code time_to_keep} in turn, so
 * the deadline is N + 2 times that.
 */
final class Expiry {
  static final SecurityGame GAME =
      SecurityGame.won(
              Property.EXPIRY, SecurityGame.Style.WATCHED, Expiry::lingering, Controls.QUERIES_LEFT)
          .controlledBy(
              Rule.that(
                  log -> watched(log).findAny().isPresent(),
                  "no message was seen, and watched past its deadline"))
          .amongHonest();

  /** A message that was seen on the air in these pieces, and whose deadline the trial outlasted. */
  private record Watched(Party sender, int round, List<Bytes> pieces, long deadlineMs) {}

  private Expiry() {}

  private static Optional<String> lingering(EventLog log) {
    return watched(log)
        .filter(
            message -> {
              List<Bytes> late = frames(log, round -> round.nowMs() > message.deadlineMs());
              return message.pieces().stream().allMatch(piece -> carries(late, piece));
            })
        .findFirst()
        .map(
            message ->
                "The message that "
                    + message.sender()
                    + " sent in round "
                    + message.round()
                    + " was still on the air after "
                    + keeps(log)
                    + " times time_to_keep.");
  }

  private static Stream<Watched> watched(EventLog log) {
    return log.posted().stream()
        .flatMap(
            posted -> posted.departure().stream().map(left -> watch(posted.sender(), left, log)))
        .filter(
            each ->
                !each.pieces().isEmpty()
                    && log.rounds().get(log.rounds().size() - 1).nowMs() > each.deadlineMs());
  }

  private static Watched watch(Party sender, EventLog.Departure left, EventLog log) {
    long deadlineMs =
        log.rounds().get(left.round() - 1).nowMs() + keeps(log) * log.timing().keep().toMillis();
    List<Bytes> early =
        frames(log, round -> round.number() >= left.round() && round.nowMs() <= deadlineMs);
    return new Watched(sender, left.round(), pieces(left.ciphertext(), early), deadlineMs);
  }

  private static int keeps(EventLog log) {
    return log.view().parties().size() + 2;
  }

  /** Returns the ciphertext, or those pieces of it that went out whole if the target fragments. */
  private static List<Bytes> pieces(Bytes ciphertext, List<Bytes> frames) {
    return ciphertext.length() > 0 && carries(frames, ciphertext)
        ? List.of(ciphertext)
        : Carriers.pieces(ciphertext).stream().filter(piece -> carries(frames, piece)).toList();
  }

  private static boolean carries(List<Bytes> frames, Bytes run) {
    return frames.stream().anyMatch(frame -> frame.contains(run));
  }

  private static List<Bytes> frames(EventLog transcript, Predicate<Round> when) {
    return transcript.rounds().stream()
        .filter(when)
        .flatMap(round -> round.steps().values().stream())
        .flatMap(step -> step.broadcast().stream())
        .toList();
  }
}
