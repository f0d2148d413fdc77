/** The commands of the capacity model. */
@NullMarked
package org.meshaudit.cli.internal.model;

import org.jspecify.annotations.NullMarked;
