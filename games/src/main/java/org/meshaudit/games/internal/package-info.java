/** What meshaudit's modules share. Not API, and free to change. */
@NullMarked
package org.meshaudit.games.internal;

import org.jspecify.annotations.NullMarked;
