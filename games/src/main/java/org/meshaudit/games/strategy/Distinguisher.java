package org.meshaudit.games.strategy;

/** A strategy for {@code mconf} or {@code cover}: it sets a scene, then guesses the hidden bit. */
public interface Distinguisher extends Strategy {
  /**
   * Returns what the adversary does. Distinguishers with the same scene object share its trials.
   */
  Scene scene();

  /**
   * Returns true to guess b = 1. Where there is no sign either way, answer a constant and do not
   * toss a coin: the advantage is the same, and its interval closes in a sixth of the trials.
   */
  boolean guess(View view);
}
