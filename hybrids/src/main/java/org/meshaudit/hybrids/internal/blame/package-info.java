/** Finds the hop and the assumption behind a failure. */
@NullMarked
package org.meshaudit.hybrids.internal.blame;

import org.jspecify.annotations.NullMarked;
