/** The command that offers a target over the process bridge. */
@NullMarked
package org.meshaudit.cli.internal.serve;

import org.jspecify.annotations.NullMarked;
