/** Both ends of the process bridge, and the loading of plugins. Not API. */
@NullMarked
package org.meshaudit.bridge.internal;

import org.jspecify.annotations.NullMarked;
