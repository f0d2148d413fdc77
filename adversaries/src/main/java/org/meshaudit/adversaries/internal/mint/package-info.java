/** Forgeries and replays. Not API. */
@NullMarked
package org.meshaudit.adversaries.internal.mint;

import org.jspecify.annotations.NullMarked;
