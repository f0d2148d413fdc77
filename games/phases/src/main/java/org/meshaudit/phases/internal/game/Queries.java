package org.meshaudit.phases.internal.game;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Party;

/**
 * The abort rule of {@link KindsGame}: the two worlds may not send different things to malicious
 * parties, nor the same things at different times.
 */
final class Queries {
  private record Asked(Party sender, Action zero, Action one) {
    boolean differs() {
      return !zero.equals(one);
    }

    Stream<Party> delegates() {
      return Stream.of(zero, one).flatMap(action -> action.delegates().stream());
    }

    Stream<Party> transmitters() {
      return Stream.concat(Stream.of(sender), delegates());
    }
  }

  private final List<Asked> asked = new ArrayList<>();
  private final Set<Action.Circle> infiltrated = new HashSet<>();

  /** Notes who gets a group's key. A key that leaks later opens what was recorded before. */
  void admit(Action.Circle group, List<Party> members) {
    if (!members.stream().allMatch(Party::isHonest)) {
      infiltrated.add(group);
    }
  }

  void add(Party sender, Action zero, Action one) {
    asked.add(new Asked(sender, zero, one));
    for (Action action : List.of(zero, one)) {
      if (action instanceof Action.Invite invite) {
        admit(invite.group(), invite.addressees());
      }
    }
  }

  boolean isInfiltrated(Action.Circle group) {
    return infiltrated.contains(group);
  }

  /** Returns those whose queues the bit b may have changed. */
  Set<Party> challenged() {
    return asked.stream()
        .filter(Asked::differs)
        .flatMap(Asked::transmitters)
        .collect(Collectors.toSet());
  }

  boolean aborts() {
    Set<Party> everChallenged = challenged();
    Set<Party> challengedSoFar = new HashSet<>();
    for (Asked query : asked) {
      if (query.differs()) {
        query.transmitters().forEach(challengedSoFar::add);
      }
      // A delegate queues when the invitation arrives, which may be after a later challenge.
      boolean showsB =
          challengedSoFar.contains(query.sender())
              || query.delegates().anyMatch(everChallenged::contains);
      if (showsB && (reachesMalicious(query.zero()) || reachesMalicious(query.one()))) {
        return true;
      }
    }
    return false;
  }

  private boolean reachesMalicious(Action action) {
    return !action.addressees().stream().allMatch(Party::isHonest)
        || (action instanceof Action.ToGroup message && isInfiltrated(message.group()));
  }
}
