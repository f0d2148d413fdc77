/**
 * Targets that are broken on purpose, and sound ones that look odd. Never use any of this in an
 * app. Not API.
 */
@NullMarked
package org.meshaudit.flaws.internal;

import org.jspecify.annotations.NullMarked;
