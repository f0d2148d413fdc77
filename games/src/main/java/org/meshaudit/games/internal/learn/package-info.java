/** The one learner: features of a view, and the search for one that follows the bit. Not API. */
@NullMarked
package org.meshaudit.games.internal.learn;

import org.jspecify.annotations.NullMarked;
