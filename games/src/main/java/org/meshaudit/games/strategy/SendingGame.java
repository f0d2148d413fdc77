package org.meshaudit.games.strategy;

/** The adversary's side of the games that are won or lost. */
public interface SendingGame extends Game {
  /** Has {@code sender} queue a message. The trial aborts if the sender is malicious. */
  void ask(Party sender, Message message);

  /**
   * Has an honest or a malicious sender queue a message, and plays until it has left. Nothing is
   * secret in these games, so the challenger tells which of the frames that were heard carry it.
   */
  default Recording intercept(Party sender, Message message) {
    throw new IllegalStateException("this game cannot tell which frames carry a message");
  }

  /** Returns how many messages honest parties have accepted from honest ones, repeats included. */
  default int accepted() {
    return 0;
  }
}
