/** Targets that are built from the parts of our own protocol. Not API. */
@NullMarked
package org.meshaudit.games.internal.device;

import org.jspecify.annotations.NullMarked;
