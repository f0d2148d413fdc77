/** Capture containers, read one record at a time and known by their content. */
@NullMarked
package org.meshaudit.traces.internal.file;

import org.jspecify.annotations.NullMarked;
