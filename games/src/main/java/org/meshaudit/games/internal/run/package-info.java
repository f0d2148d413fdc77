/** The audit runner: options, then checks, trials, a tally, a verdict and a report. Not API. */
@NullMarked
package org.meshaudit.games.internal.run;

import org.jspecify.annotations.NullMarked;
