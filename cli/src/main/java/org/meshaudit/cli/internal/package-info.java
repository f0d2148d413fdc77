/** What the command line shares with the optional Spark module. */
@NullMarked
package org.meshaudit.cli.internal;

import org.jspecify.annotations.NullMarked;
