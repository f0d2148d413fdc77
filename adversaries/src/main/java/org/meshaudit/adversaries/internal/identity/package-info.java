/** The games about who a device is: {@code sender} and {@code tracking}. Not API. */
@NullMarked
package org.meshaudit.adversaries.internal.identity;

import org.jspecify.annotations.NullMarked;
