/** Whether the wall clock shows that a message was ours. */
@NullMarked
package org.meshaudit.hybrids.internal.timing;

import org.jspecify.annotations.NullMarked;
