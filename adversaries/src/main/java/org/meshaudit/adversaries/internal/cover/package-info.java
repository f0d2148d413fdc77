/** Strategies that tell a real message from none. Not API. */
@NullMarked
package org.meshaudit.adversaries.internal.cover;

import org.jspecify.annotations.NullMarked;
