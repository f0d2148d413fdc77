/** Real devices on a simulated radio, and the captures that they leave. */
@NullMarked
package org.meshaudit.traces.internal.sim;

import org.jspecify.annotations.NullMarked;
