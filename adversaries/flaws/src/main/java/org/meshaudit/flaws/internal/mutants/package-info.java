/** Flaws and sound mutants drawn from a grammar, and a cheap sound messenger to put them on. */
@NullMarked
package org.meshaudit.flaws.internal.mutants;

import org.jspecify.annotations.NullMarked;
