/**
 * The challengers for key distribution, groups and distancing, which the bridge has no operations
 * for. Not API.
 */
@NullMarked
package org.meshaudit.phases.internal.game;

import org.jspecify.annotations.NullMarked;
