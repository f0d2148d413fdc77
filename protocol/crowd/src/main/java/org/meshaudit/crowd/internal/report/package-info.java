/** The model's results as text, JSON, CSV and HTML. Not API. */
@NullMarked
package org.meshaudit.crowd.internal.report;

import org.jspecify.annotations.NullMarked;
