package org.meshaudit.games.strategy;

/**
 * A strategy for a game that is won or lost: {@code mint}, {@code replay}, {@code delivery}, {@code
 * censorship} or {@code expiry}. The challenger decides who won.
 */
public interface Attack extends Strategy {
  void play(SendingGame game);
}
