/** The paper's proof as checks. {@code docs/proof.md} maps its statements to these classes. */
@NullMarked
package org.meshaudit.hybrids.internal;

import org.jspecify.annotations.NullMarked;
