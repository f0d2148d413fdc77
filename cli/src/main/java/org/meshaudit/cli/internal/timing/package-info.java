/** The timing command. */
@NullMarked
package org.meshaudit.cli.internal.timing;

import org.jspecify.annotations.NullMarked;
