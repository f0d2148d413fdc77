/** The saved form of a device. Not API. */
@NullMarked
package org.meshaudit.protocol.internal.storage;

import org.jspecify.annotations.NullMarked;
