/** The selftest command. */
@NullMarked
package org.meshaudit.cli.internal.selftest;

import org.jspecify.annotations.NullMarked;
