/**
 * What a game is made of. Build a {@link org.meshaudit.games.rules.SecurityGame}, and offer it with
 * a {@link org.meshaudit.games.rules.GameProvider}. meshaudit implements {@code EventLog} and
 * {@code Referee}, and may add to them.
 */
@NullMarked
package org.meshaudit.games.rules;

import org.jspecify.annotations.NullMarked;
