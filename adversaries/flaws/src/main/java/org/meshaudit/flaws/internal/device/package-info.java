/** Weakened relays, schedules and devices. Not API. */
@NullMarked
package org.meshaudit.flaws.internal.device;

import org.jspecify.annotations.NullMarked;
