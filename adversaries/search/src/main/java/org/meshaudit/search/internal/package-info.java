/** The search's checks: conversations are drawn, played, shrunk and confirmed. Not API. */
@NullMarked
package org.meshaudit.search.internal;

import org.jspecify.annotations.NullMarked;
