/** From a tally of trials to an interval and a verdict. Not API. */
@NullMarked
package org.meshaudit.games.internal.stats;

import org.jspecify.annotations.NullMarked;
