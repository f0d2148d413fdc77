/**
 * The challengers for key distribution, groups and distancing, which the bridge has no operations
 * for. Not API.
 */
@NullMarked
package org.meshaudit.games.internal.phases;

import org.jspecify.annotations.NullMarked;
