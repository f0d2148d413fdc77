/** The demo command. */
@NullMarked
package org.meshaudit.cli.internal.demo;

import org.jspecify.annotations.NullMarked;
