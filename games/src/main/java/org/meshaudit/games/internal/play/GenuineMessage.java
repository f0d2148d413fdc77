package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.EventLog.Posted;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.protocol.Bytes;

/**
 * The control of the forgery games: after all that the adversary gave it, a device accepts an
 * untouched message. The trial lasts until then, so each forgery has had as long.
 */
record GenuineMessage(Network network) {
  /** A device may work off a flood slowly, so the wait for a control grows with it, up to this. */
  private static final int MOST_BACKLOG = 2_000;

  /**
   * Returns why none was accepted, if so. A forgery may have used up the withheld message's id, or
   * it may have expired, and then a new message serves.
   */
  Optional<String> refusal(EventLog transcript, int forgeries) {
    Courier courier = new Courier(network);
    Pace pace = network.pace();
    int patience =
        2 * network.opened.survey().acceptRounds()
            + pace.turn()
            + pace.hop()
            + Math.min(forgeries, MOST_BACKLOG);

    Optional<Posted> withheld =
        transcript.posted().stream()
            .filter(
                each ->
                    each.message().to().isHonest()
                        && isFresh(each, transcript)
                        && !transcript.isAccepted(each))
            .reduce((earlier, later) -> later);
    if (withheld
        .filter(
            each ->
                courier.deliver(each.message().to(), courier.recording(each), patience).isPresent())
        .isPresent()) {
      return Optional.empty();
    }
    List<Party> honest = transcript.view().parties().stream().filter(Party::isHonest).toList();
    Stream<Party> targeted =
        transcript.rounds().stream()
            .flatMap(round -> round.injected().stream())
            .map(EventLog.Injection::to);
    for (Party to :
        Stream.concat(targeted, honest.stream()).distinct().filter(Party::isHonest).toList()) {
      for (Party from : honest) {
        if (network.areFriends(from, to)) {
          return Controls.unless(
              acceptsNew(from, to, List.of(), patience) || acceptsAfterRepair(from, to, patience),
              to + " did not accept an untouched message either");
        }
      }
    }
    return Optional.of("no two honest parties were friends");
  }

  /** A device may rightly end a session that was attacked, or take messages only in their order. */
  private boolean acceptsAfterRepair(Party from, Party to, int patience) {
    boolean shookHands = network.handshakes.play();
    List<Posted> missed =
        network.transcript().posted().stream().filter(each -> each.sender().equals(from)).toList();
    return (shookHands || missed.size() > 1) && acceptsNew(from, to, missed, patience);
  }

  private boolean acceptsNew(Party from, Party to, List<Posted> before, int patience) {
    Courier courier = new Courier(network);
    Message message = new Message(to, Bytes.repeat('c', network.opened.traits().textBytes()));
    int earlier = network.accepted.size();
    Recording fresh = courier.send(from, message, false);
    before.forEach(
        each -> courier.recording(each).frames().forEach(frame -> network.inject(to, frame)));
    courier.deliver(to, fresh, patience);
    return network.accepted.stream().skip(earlier).anyMatch(each -> each.message().equals(message));
  }

  private boolean isFresh(Posted posted, EventLog transcript) {
    return posted
        .departure()
        .filter(
            left ->
                network.nowMs - network.rounds.get(left.round() - 1).nowMs()
                    < transcript.timing().keep().toMillis())
        .isPresent();
  }
}
