/** Attacks on key distribution, groups and distancing. Not API. */
@NullMarked
package org.meshaudit.phases.internal.attack;

import org.jspecify.annotations.NullMarked;
