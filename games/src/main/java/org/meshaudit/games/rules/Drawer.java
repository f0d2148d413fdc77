package org.meshaudit.games.rules;

import java.util.random.RandomGenerator;

/** Draws the conversations that the search plays in a game. */
@FunctionalInterface
public interface Drawer {
  /**
   * Returns the lines of a conversation file that follow its {@code property}.
   *
   * @param random the only source of its choices
   * @param size about how many messages it should have at most. The first conversations are small
   */
  String draw(RandomGenerator random, int size);
}
