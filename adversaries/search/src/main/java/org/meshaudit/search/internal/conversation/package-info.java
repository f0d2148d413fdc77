/** A conversation as plain data, its file, and how it is played. Not API. */
@NullMarked
package org.meshaudit.search.internal.conversation;

import org.jspecify.annotations.NullMarked;
