package org.meshaudit.hybrids.internal.hop;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.meshaudit.games.internal.play.World;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;

/** The hybrids of the confidentiality theorem. Each rewrites the queries of the one challenger. */
public enum Hybrid implements World {
  /** MCONF with b = 0. */
  HYB0,
  /** Texts between honest users are zeros. */
  HYB1,
  /** Those zeros go to rec1. */
  HYB2,
  /** The texts are back: MCONF with b = 1. */
  HYB3;

  @Override
  public Optional<Message> choose(Query query) {
    return switch (this) {
      case HYB0 -> query.zero();
      case HYB1 -> zeroed(query.zero(), Party::isHonest);
      case HYB2 -> zeroed(query.one(), Party::isHonest);
      case HYB3 -> query.one();
    };
  }

  /** The first lemma's Hyb(0, gamma): texts to the first gamma of {@code honest} are zeros. */
  public static World inner(List<Party> honest, int gamma) {
    List<Party> first = honest.subList(0, gamma);
    return query -> zeroed(query.zero(), first::contains);
  }

  /** The challenger has refused a query with one honest and one malicious receiver by now. */
  private static Optional<Message> zeroed(Optional<Message> side, Predicate<Party> receivers) {
    return side.map(
        message ->
            receivers.test(message.to())
                ? new Message(message.to(), Bytes.repeat(0, message.text().length()))
                : message);
  }
}
