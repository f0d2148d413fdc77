package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.internal.play.Transcript.Posted;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** What a trial must show to count. Each control returns why the trial tested nothing, if so. */
public record Controls(Network network) {
  /** A device may work off a flood slowly, so the wait for a control grows with it, up to this. */
  private static final int MOST_BACKLOG = 2_000;

  /**
   * Every game: the devices took every key, and sent every query. An insider who arranges her own
   * handshakes may get no session to write in, which is the defence at work.
   */
  public Optional<String> queriesLeft() {
    return network.refusal.or(
        () ->
            network.devices.values().stream()
                .flatMap(device -> device.all.stream())
                .filter(each -> each.posted.departure().isEmpty() && !each.isLost)
                .filter(
                    each -> each.posted.sender().isHonest() || network.setup().arrangesHandshakes())
                .findFirst()
                .map(
                    each ->
                        each.posted.sender()
                            + "'s message to "
                            + each.posted.message().to()
                            + " was never sent"));
  }

  /** A guessing game: the adversary heard a challenge, or was watching when one was accepted. */
  Optional<String> challengeTravelled(Transcript transcript) {
    List<Posted> challenges = transcript.posted().stream().filter(Posted::challenge).toList();
    View view = transcript.view();
    if (challenges.isEmpty()) {
      return Optional.empty();
    }
    if (challenges.stream().anyMatch(this::isAccepted)) {
      return unless(
          !view.sightings().isEmpty() || transcript.rounds().stream().anyMatch(Controls::isWatched),
          "no malicious party listened");
    }
    List<Bytes> heard = view.messages().stream().map(Sighting::frame).toList();
    return unless(!network.expectsDelivery, "no challenge was delivered")
        .or(
            () ->
                unless(
                    challenges.stream()
                        .anyMatch(
                            each ->
                                !Carriers.of(each.departure().orElseThrow().ciphertext(), heard)
                                    .isEmpty()),
                    "no challenge was among the frames that the adversary heard and took for messages"));
  }

  /**
   * A forgery game: after all that the adversary gave it, a device accepts an untouched message.
   * The trial lasts until then, so each forgery has had as long. A forgery may have used up the
   * withheld message's id, or it may have expired, and then a new message serves.
   */
  Optional<String> genuineIsAccepted(Transcript transcript, int forgeries) {
    Courier courier = new Courier(network);
    Pace pace = network.pace();
    int patience =
        2 * network.opened.survey().acceptRounds()
            + pace.turn()
            + pace.hop()
            + Math.min(forgeries, MOST_BACKLOG);
    network.phase = "control";
    Optional<Posted> withheld =
        transcript.posted().stream()
            .filter(
                each ->
                    each.message().to().isHonest()
                        && isFresh(each, transcript)
                        && !isAccepted(each))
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
            .map(Transcript.Injection::to);
    for (Party to :
        Stream.concat(targeted, honest.stream()).distinct().filter(Party::isHonest).toList()) {
      for (Party from : honest) {
        if (network.areFriends(from, to)) {
          return unless(
              acceptsNew(from, to, List.of(), patience) || acceptsAfterRepair(from, to, patience),
              to + " did not accept an untouched message either");
        }
      }
    }
    return Optional.of("no two honest parties were friends");
  }

  /**
   * A forgery game whose scene mixes genuine messages with forgeries, to show that all are read.
   */
  Optional<String> allHandedAreAccepted(Transcript attack) {
    if (!network.expectsDelivery) {
      return Optional.empty();
    }
    Set<Transcript.Injection> handed =
        attack.rounds().stream()
            .flatMap(round -> round.injected().stream())
            .collect(Collectors.toSet());
    Courier courier = new Courier(network);
    Predicate<Posted> wasHanded =
        posted ->
            courier.recording(posted).frames().stream()
                .allMatch(
                    frame ->
                        handed.contains(new Transcript.Injection(posted.message().to(), frame)));
    return unless(
        attack.posted().stream()
            .filter(each -> each.message().to().isHonest())
            .filter(wasHanded)
            .allMatch(this::isAccepted),
        "a genuine message among the forgeries was not accepted");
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

  public static Optional<String> unless(boolean holds, String cause) {
    return holds ? Optional.empty() : Optional.of(cause);
  }

  private boolean isFresh(Posted posted, Transcript transcript) {
    return posted
        .departure()
        .filter(
            left ->
                network.nowMs - network.rounds.get(left.round() - 1).nowMs()
                    < transcript.timing().keep().toMillis())
        .isPresent();
  }

  private boolean isAccepted(Posted posted) {
    return network.accepted.stream()
        .anyMatch(
            each ->
                each.sender().equals(posted.sender()) && each.message().equals(posted.message()));
  }

  private static boolean isWatched(Transcript.Round round) {
    return round.graph().edges().stream()
        .anyMatch(edge -> edge.one().isHonest() != edge.other().isHonest());
  }
}
