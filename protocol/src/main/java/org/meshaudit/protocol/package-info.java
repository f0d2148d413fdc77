/**
 * An anonymous mesh messenger. It has no I/O, threads or clock: the app passes in the time and the
 * frames that it heard, and puts on the air what comes back. Start at {@link
 * org.meshaudit.protocol.Device}.
 */
@NullMarked
package org.meshaudit.protocol;

import org.jspecify.annotations.NullMarked;
