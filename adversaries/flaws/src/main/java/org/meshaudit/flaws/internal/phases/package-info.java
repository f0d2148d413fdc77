/** Flaws in key distribution, groups and distancing. Not API. */
@NullMarked
package org.meshaudit.flaws.internal.phases;

import org.jspecify.annotations.NullMarked;
