/** The commands that read, check and record captures. */
@NullMarked
package org.meshaudit.cli.internal.trace;

import org.jspecify.annotations.NullMarked;
