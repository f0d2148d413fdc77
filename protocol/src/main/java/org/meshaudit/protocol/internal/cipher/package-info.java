/** Signcryption, and our wrappers around its primitives. Not API. */
@NullMarked
package org.meshaudit.protocol.internal.cipher;

import org.jspecify.annotations.NullMarked;
