/** Strategies that make a mesh lose a message, or keep one for ever. Not API. */
@NullMarked
package org.meshaudit.adversaries.internal.liveness;

import org.jspecify.annotations.NullMarked;
