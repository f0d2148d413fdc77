/**
 * The hybrids of the confidentiality theorem, and the checks that measure the hops between them.
 */
@NullMarked
package org.meshaudit.hybrids.internal.hop;

import org.jspecify.annotations.NullMarked;
