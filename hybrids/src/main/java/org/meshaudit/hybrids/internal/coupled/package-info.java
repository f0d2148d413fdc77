/** Two runs with the same coins, whose views are compared frame for frame. */
@NullMarked
package org.meshaudit.hybrids.internal.coupled;

import org.jspecify.annotations.NullMarked;
