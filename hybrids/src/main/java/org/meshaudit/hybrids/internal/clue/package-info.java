/** Numbers that can be read from a view, and guesses made from them. */
@NullMarked
package org.meshaudit.hybrids.internal.clue;

import org.jspecify.annotations.NullMarked;
