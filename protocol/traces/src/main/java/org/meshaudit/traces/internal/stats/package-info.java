/** The statistics that rules and chains share. */
@NullMarked
package org.meshaudit.traces.internal.stats;

import org.jspecify.annotations.NullMarked;
