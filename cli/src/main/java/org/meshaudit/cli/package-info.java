/** The command line: wiring only. */
@NullMarked
package org.meshaudit.cli;

import org.jspecify.annotations.NullMarked;
