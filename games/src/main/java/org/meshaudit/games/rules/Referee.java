package org.meshaudit.games.rules;

import java.util.Map;
import java.util.Optional;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;

/** The challenger's side of a trial. A game's own moves and its closing act through it. */
public interface Referee {
  /** Returns the hidden bit, which is false in a game that is won or lost. */
  boolean b();

  /** Returns the moves that every adversary has. */
  SendingGame game();

  /**
   * Makes a query of a guessing game, as {@link org.meshaudit.games.strategy.GuessingGame} does.
   */
  void ask(Party sender, Optional<Message> zero, Optional<Message> one);

  /** Returns the log so far. */
  EventLog log();

  /** Leaves a note for the rules, which the adversary does not see. */
  void note(String name, String text);

  /**
   * Makes moves, during which the adversary hears {@code source} as {@code label}, and nobody else.
   */
  void hearOnly(Party source, Party label, Runnable moves);

  /**
   * Makes an optional request of a party's device, which the game must {@link SecurityGame#needing
   * need}. Arguments and the reply are JSON values, with bytes in hex.
   *
   * @return nothing if the device refuses. The trial then tests nothing, unless it is won
   */
  Optional<Map<String, Object>> request(Party party, String name, Map<String, Object> arguments);

  /**
   * Plays the trial so far again, with none of the attacker's frames or chosen keys, for {@link
   * EventLog#withoutAttacker}.
   */
  void replayWithoutAttacker();
}
