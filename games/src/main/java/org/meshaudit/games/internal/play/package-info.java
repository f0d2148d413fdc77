/** The challengers, and the round network that they run. Not API. */
@NullMarked
package org.meshaudit.games.internal.play;

import org.jspecify.annotations.NullMarked;
