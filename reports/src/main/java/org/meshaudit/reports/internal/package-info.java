/** Renders results. The formats are stable; these classes are not API. */
@NullMarked
package org.meshaudit.reports.internal;

import org.jspecify.annotations.NullMarked;
