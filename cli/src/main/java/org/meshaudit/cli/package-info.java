/** The entry point of the command line. */
@NullMarked
package org.meshaudit.cli;

import org.jspecify.annotations.NullMarked;
