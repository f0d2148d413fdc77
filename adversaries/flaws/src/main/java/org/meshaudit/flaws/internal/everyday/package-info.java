/** A messenger as most are built, with a handshake and no cover traffic, and its usual mistakes. */
@NullMarked
package org.meshaudit.flaws.internal.everyday;

import org.jspecify.annotations.NullMarked;
