/**
 * What an attack is written against. Implement {@link org.meshaudit.games.strategy.Distinguisher}
 * or {@link org.meshaudit.games.strategy.Attack}; meshaudit implements the other interfaces, and
 * may add to them.
 */
@NullMarked
package org.meshaudit.games.strategy;

import org.jspecify.annotations.NullMarked;
