/** Audits from Java of an implementation that runs in another process. */
@NullMarked
package org.meshaudit.bridge;

import org.jspecify.annotations.NullMarked;
