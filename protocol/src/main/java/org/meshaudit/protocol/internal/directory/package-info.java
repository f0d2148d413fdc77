/** The key directory's tree, proofs and two sides. Not API. */
@NullMarked
package org.meshaudit.protocol.internal.directory;

import org.jspecify.annotations.NullMarked;
