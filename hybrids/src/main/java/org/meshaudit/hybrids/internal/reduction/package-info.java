/** The proof's reductions, which turn a mesh adversary into an adversary of the signcryption. */
@NullMarked
package org.meshaudit.hybrids.internal.reduction;

import org.jspecify.annotations.NullMarked;
