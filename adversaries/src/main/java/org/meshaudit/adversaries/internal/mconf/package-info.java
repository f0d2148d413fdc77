/** Strategies against mesh confidentiality. Not API. */
@NullMarked
package org.meshaudit.adversaries.internal.mconf;

import org.jspecify.annotations.NullMarked;
