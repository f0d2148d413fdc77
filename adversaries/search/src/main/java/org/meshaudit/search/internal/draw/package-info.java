/** Draws conversations for each property. Not API. */
@NullMarked
package org.meshaudit.search.internal.draw;

import org.jspecify.annotations.NullMarked;
