/** Turns the records of a capture into whole advertisements. */
@NullMarked
package org.meshaudit.traces.internal.air;

import org.jspecify.annotations.NullMarked;
