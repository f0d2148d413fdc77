/** Attacks on key distribution, groups and distancing. Not API. */
@NullMarked
package org.meshaudit.adversaries.internal.phases;

import org.jspecify.annotations.NullMarked;
