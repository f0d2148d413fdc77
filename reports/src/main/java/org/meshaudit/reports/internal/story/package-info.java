/** Tells what happened in a trial, for the page and for {@code replay}. */
@NullMarked
package org.meshaudit.reports.internal.story;

import org.jspecify.annotations.NullMarked;
