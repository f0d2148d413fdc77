package org.meshaudit.phases.internal.game;

import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;

/** One side of a query in {@link KindsGame}: something that a user asks of their device. */
public sealed interface Action {
  /** A group, by the name that it was founded with. */
  record Circle(String name) {}

  record Nothing() implements Action {}

  record Direct(Party to, Bytes text) implements Action {}

  record ToGroup(Circle group, Bytes text) implements Action {}

  record Introduce(Party one, Party other) implements Action {}

  record Invite(Circle group, Party friend, List<Party> delegated) implements Action {}

  /** Returns those whom it names as receivers. */
  default List<Party> addressees() {
    if (this instanceof Direct direct) {
      return List.of(direct.to());
    }
    if (this instanceof Introduce introduce) {
      return List.of(introduce.one(), introduce.other());
    }
    return this instanceof Invite invite
        ? Stream.concat(Stream.of(invite.friend()), invite.delegated().stream()).toList()
        : List.of();
  }

  /** Returns those who may transmit because of it, beside its sender. */
  default List<Party> delegates() {
    return this instanceof Invite invite && !invite.delegated().isEmpty()
        ? addressees()
        : List.of();
  }
}
