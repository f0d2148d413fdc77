package org.meshaudit.games.rules;

import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;

/**
 * The paper's (sender, rec0, m0, rec1, m1). An empty side sends nothing.
 *
 * @param round the first round in which the chosen side could leave
 */
public record Query(Party sender, Optional<Message> zero, Optional<Message> one, int round) {
  public boolean differs() {
    return !zero.equals(one);
  }

  public Stream<Bytes> texts() {
    return Stream.concat(zero.stream(), one.stream()).map(Message::text);
  }

  public Stream<Party> receivers() {
    return Stream.concat(zero.stream(), one.stream()).map(Message::to);
  }

  public boolean reachesMalicious() {
    return receivers().anyMatch(receiver -> !receiver.isHonest());
  }
}
