/** Times a target and words the result. It joins hybrids and reports, so neither can hold it. */
@NullMarked
package org.meshaudit.cli.internal.timing.measurement;

import org.jspecify.annotations.NullMarked;
