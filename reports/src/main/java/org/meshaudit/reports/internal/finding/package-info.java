/** Failures grouped by their cause, with what an attacker gains and how such flaws are mended. */
@NullMarked
package org.meshaudit.reports.internal.finding;

import org.jspecify.annotations.NullMarked;
