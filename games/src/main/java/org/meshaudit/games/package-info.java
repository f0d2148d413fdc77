/** The outcome of a check, which the other packages of this module share. */
@NullMarked
package org.meshaudit.games;

import org.jspecify.annotations.NullMarked;
