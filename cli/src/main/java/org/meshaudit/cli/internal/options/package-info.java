/** Mixins for the options that several commands take. */
@NullMarked
package org.meshaudit.cli.internal.options;

import org.jspecify.annotations.NullMarked;
