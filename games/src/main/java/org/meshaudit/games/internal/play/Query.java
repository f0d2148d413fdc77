package org.meshaudit.games.internal.play;

import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;

/** The paper's (sender, rec0, m0, rec1, m1). An empty side sends nothing. */
public record Query(Party sender, Optional<Message> zero, Optional<Message> one) {
  public boolean differs() {
    return !zero.equals(one);
  }

  boolean differsInLength() {
    return zero.isPresent()
        && one.isPresent()
        && zero.get().text().length() != one.get().text().length();
  }

  public Stream<Party> receivers() {
    return Stream.concat(zero.stream(), one.stream()).map(Message::to);
  }

  public boolean reachesMalicious() {
    return receivers().anyMatch(receiver -> !receiver.isHonest());
  }
}
