/** The rules that recorded advertisements must keep. */
@NullMarked
package org.meshaudit.traces.internal.check;

import org.jspecify.annotations.NullMarked;
