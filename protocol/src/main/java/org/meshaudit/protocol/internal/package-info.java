/** The parts of a device. Shared with meshaudit's other modules; not API, and free to change. */
@NullMarked
package org.meshaudit.protocol.internal;

import org.jspecify.annotations.NullMarked;
