/** What all commands share, and what the optional Spark module plugs into. */
@NullMarked
package org.meshaudit.cli.internal;

import org.jspecify.annotations.NullMarked;
