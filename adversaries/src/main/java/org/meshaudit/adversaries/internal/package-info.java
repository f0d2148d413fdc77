/** What the built-in strategies share. Not API. */
@NullMarked
package org.meshaudit.adversaries.internal;

import org.jspecify.annotations.NullMarked;
