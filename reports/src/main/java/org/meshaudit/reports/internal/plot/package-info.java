/** Pages of tables and charts, for results that are figures and not verdicts. */
@NullMarked
package org.meshaudit.reports.internal.plot;

import org.jspecify.annotations.NullMarked;
