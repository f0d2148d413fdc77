package org.meshaudit.games.internal.play;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.EventLog.Posted;
import org.meshaudit.games.rules.EventLog.Round;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;

/**
 * Plays a trial again without its attacker: the same devices, coins, messages, links, clock and
 * restarts, and none of her frames or chosen keys. It follows the record and not the strategy,
 * which might move otherwise if nobody heard it.
 */
final class Unattacked {
  private Unattacked() {}

  static Network replay(Network attacked, TrialContext context) {
    Transcript trial = attacked.transcript();
    Network network = new Network(context);
    Iterator<Secret> seeds = attacked.adversarySeeds.iterator();
    network.begin(harmless(attacked.setup()), seeds::next);
    Map<Integer, List<Posted>> posts =
        trial.posted().stream().collect(Collectors.groupingBy(Posted::round));
    Map<Integer, List<EventLog.Deed>> restarts =
        trial.deeds().stream().collect(Collectors.groupingBy(EventLog.Deed::round));
    for (Round round : trial.rounds()) {
      network.nowMs = round.nowMs() - Game.ROUND.toMillis();
      network.graph = round.graph();
      network.devices.forEach(
          (party, device) ->
              device.isAsleep = !party.isHonest() || !round.steps().containsKey(party));
      restarts.getOrDefault(round.number(), List.of()).stream()
          .map(EventLog.Deed::party)
          .filter(Party::isHonest)
          .forEach(network::restart);
      posts.getOrDefault(round.number(), List.of()).stream()
          .filter(each -> network.areFriends(each.sender(), each.message().to()))
          .forEach(each -> network.post(each.sender(), each.message(), each.challenge()));
      network.round();
    }
    return network;
  }

  /** An insider stays a friend, since what a device loses by having one more is not her doing. */
  private static Setup harmless(Setup attacked) {
    Timing timing = attacked.timing();
    Setup setup =
        Setup.of(attacked.parties())
            .sendEvery(Pace.rounds(timing.sendRate()))
            .digestEvery(Pace.rounds(timing.digestInterval()))
            .keepFor(Pace.rounds(timing.keep()));
    for (Party party : attacked.parties()) {
      if (!party.isHonest() && attacked.runsDevice(party)) {
        setup.withDevice(party);
      }
      attacked.parties().stream()
          .filter(other -> !other.equals(party) && !attacked.areFriends(party, other))
          .forEach(other -> setup.withStrangers(party, other));
    }
    return attacked.arrangesHandshakes() ? setup : setup.withoutHandshakes();
  }
}
