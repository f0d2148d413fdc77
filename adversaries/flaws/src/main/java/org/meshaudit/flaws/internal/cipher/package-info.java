/** Weakened parts of the signcryption. Not API. */
@NullMarked
package org.meshaudit.flaws.internal.cipher;

import org.jspecify.annotations.NullMarked;
