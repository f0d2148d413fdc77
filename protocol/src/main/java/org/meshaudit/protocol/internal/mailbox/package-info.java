/** The half of a device that seals and opens. It never touches the radio or the relay. Not API. */
@NullMarked
package org.meshaudit.protocol.internal.mailbox;

import org.jspecify.annotations.NullMarked;
