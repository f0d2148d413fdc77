/** Joins addresses into the chains by which a passer-by could follow a device. */
@NullMarked
package org.meshaudit.traces.internal.chain;

import org.jspecify.annotations.NullMarked;
