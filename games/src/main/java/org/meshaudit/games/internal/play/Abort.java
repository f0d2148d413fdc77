package org.meshaudit.games.internal.play;

/** Unwinds a strategy that broke a rule of its game, or whose trial has overrun. */
final class Abort extends RuntimeException {
  Abort(String rule) {
    super(rule, null, false, false);
  }
}
