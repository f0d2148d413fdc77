/** The games of the signcryption alone: what the theorems assume. */
@NullMarked
package org.meshaudit.hybrids.internal.primitive;

import org.jspecify.annotations.NullMarked;
