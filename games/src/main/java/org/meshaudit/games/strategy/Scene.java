package org.meshaudit.games.strategy;

import java.util.function.Consumer;

/**
 * The part of a guessing game before the guess.
 *
 * @param name selects the coins of its trials
 * @param script the adversary's moves
 */
public record Scene(String name, Consumer<GuessingGame> script) {}
