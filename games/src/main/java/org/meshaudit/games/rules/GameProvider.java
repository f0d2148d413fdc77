package org.meshaudit.games.rules;

import java.util.List;

/**
 * Offers games. Give one to {@code --plugin}, or register it with {@link java.util.ServiceLoader}.
 */
public interface GameProvider {
  List<SecurityGame> games();
}
