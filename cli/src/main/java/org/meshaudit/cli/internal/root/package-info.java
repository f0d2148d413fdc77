/** The root command, which lists all others. */
@NullMarked
package org.meshaudit.cli.internal.root;

import org.jspecify.annotations.NullMarked;
