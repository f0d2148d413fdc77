package org.meshaudit.games.strategy;

/** The adversary's side of the games that are won or lost. */
public interface SendingGame extends Game {
  /** Has {@code sender} queue a message. The trial aborts if the sender is malicious. */
  void ask(Party sender, Message message);
}
