package org.meshaudit.games.strategy;

import java.util.Optional;

/** The adversary's side of {@code mconf} and {@code cover}. */
public interface GuessingGame extends Game {
  /**
   * Has an honest sender queue {@code zero} if b = 0 and {@code one} if b = 1. The trial aborts if
   * the two differ and either goes to a malicious party, or if their lengths differ and the
   * strategy's property is not {@code length}.
   */
  default void ask(Party sender, Message zero, Message one) {
    ask(sender, Optional.of(zero), Optional.of(one));
  }

  /**
   * As {@link #ask(Party, Message, Message)}, but in {@code cover} an empty side sends nothing. The
   * trial also aborts if this sender writes to a malicious party afterwards.
   */
  void ask(Party sender, Optional<Message> zero, Optional<Message> one);
}
