/** {@code report.html}: the geometry of its plots. The markup is in {@code src/main/jte}. */
@NullMarked
package org.meshaudit.reports.internal.page;

import org.jspecify.annotations.NullMarked;
