/** The capacity model behind {@code meshaudit model}. Not API. */
@NullMarked
package org.meshaudit.crowd.internal;

import org.jspecify.annotations.NullMarked;
