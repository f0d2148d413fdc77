package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.EventLog.Departure;
import org.meshaudit.games.rules.EventLog.Posted;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.protocol.Bytes;

/** Follows single messages through a network. It waits for what happens, not for a set time. */
record Courier(Network network) {
  /** Has a device send a message, and plays until it has left. */
  Recording send(Party sender, Message message, boolean challenge) {
    network.device(sender).isAsleep = false;
    network.prepareToWrite();
    RunningDevice.Waiting waiting = network.post(sender, message, challenge);
    network.runUntil(
        () -> waiting.posted.departure().isPresent(),
        (waiting.posted.ahead() + 1) * network.pace().turn());
    Bytes ciphertext = waiting.posted.departure().map(Departure::ciphertext).orElse(Bytes.EMPTY);
    // A target that fragments may take a whole exchange to get a message out.
    network.runUntil(
        () -> Carriers.holdAll(ciphertext, aired(waiting.posted, network.rounds, network.pace())),
        network.pace().hop());
    return recording(waiting.posted);
  }

  Recording recording(Posted posted) {
    return recording(posted, network.rounds, network.pace());
  }

  static Recording recording(Posted posted, List<EventLog.Round> rounds, Pace pace) {
    Bytes ciphertext = posted.departure().map(Departure::ciphertext).orElse(Bytes.EMPTY);
    return new Recording(Carriers.of(ciphertext, aired(posted, rounds, pace)), ciphertext);
  }

  /**
   * Gives a party a message's frames, and returns in how many rounds it accepts them, if at all.
   */
  OptionalInt deliver(Party to, Recording message, int patience) {
    int start = network.rounds.size();
    int earlier = network.accepted.size();
    message.frames().forEach(frame -> network.inject(to, frame));
    BooleanSupplier arrived =
        () ->
            network.accepted.stream()
                .skip(earlier)
                .anyMatch(
                    each ->
                        each.message().to().equals(to)
                            && each.ciphertext().equals(message.ciphertext()));
    return !message.frames().isEmpty() && network.runUntil(arrived, patience)
        ? OptionalInt.of(network.rounds.size() - start)
        : OptionalInt.empty();
  }

  private static List<Bytes> aired(Posted posted, List<EventLog.Round> rounds, Pace pace) {
    return posted.departure().stream()
        .flatMap(
            left ->
                rounds
                    .subList(left.round() - 1, Math.min(rounds.size(), left.round() + pace.hop()))
                    .stream())
        .flatMap(round -> round.broadcast(posted.sender()).stream())
        .toList();
  }
}
