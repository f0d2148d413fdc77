package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.meshaudit.games.internal.play.Transcript.Round;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.protocol.Bytes;

/**
 * The adversary picks graphs and messages among honest devices, and wins if a message is on the air
 * long after it should be gone. Each of N devices may hold it for {@code time_to_keep} in turn, so
 * the deadline is N + 2 times that.
 */
final class Expiry implements WinChallenger {
  @Override
  public Trial play(Consumer<SendingGame> adversary, TrialContext context) {
    Network network = new Network(context);
    network.play(adversary);
    network.breaks(network.hasMalicious(), "expiry is played among honest devices");
    Transcript transcript = network.transcript();
    int keeps = transcript.view().parties().size() + 2;
    boolean watched = false;
    for (Transcript.Posted posted : transcript.posted()) {
      Transcript.Departure left = posted.departure().orElse(null);
      if (left == null) {
        continue;
      }
      long deadlineMs =
          transcript.rounds().get(left.round() - 1).nowMs()
              + keeps * transcript.timing().keep().toMillis();
      List<Bytes> early =
          frames(
              transcript, round -> round.number() >= left.round() && round.nowMs() <= deadlineMs);
      List<Bytes> late = frames(transcript, round -> round.nowMs() > deadlineMs);
      List<Bytes> pieces = pieces(left.ciphertext(), early);
      if (!pieces.isEmpty() && pieces.stream().allMatch(piece -> carries(late, piece))) {
        String win =
            "The message that "
                + posted.sender()
                + " sent in round "
                + left.round()
                + " was still on the air after "
                + keeps
                + " times time_to_keep.";
        return new Trial(transcript, Optional.of(win), Optional.empty(), 0);
      }
      watched |=
          !pieces.isEmpty()
              && transcript.rounds().get(transcript.rounds().size() - 1).nowMs() > deadlineMs;
    }
    Optional<String> unwatched =
        Controls.unless(watched, "no message was seen, and watched past its deadline");
    return Trial.of(transcript, new Controls(network).queriesLeft().or(() -> unwatched));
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

  private static List<Bytes> frames(Transcript transcript, Predicate<Round> when) {
    return transcript.rounds().stream()
        .filter(when)
        .flatMap(round -> round.steps().values().stream())
        .flatMap(step -> step.broadcast().stream())
        .toList();
  }
}
