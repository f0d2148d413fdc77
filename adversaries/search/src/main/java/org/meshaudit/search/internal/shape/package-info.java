/** Compares what the adversary saw in two worlds. Not API. */
@NullMarked
package org.meshaudit.search.internal.shape;

import org.jspecify.annotations.NullMarked;
