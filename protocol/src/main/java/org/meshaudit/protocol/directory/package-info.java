/**
 * Key transparency in the manner of CONIKS, for the time before the internet is cut. The app
 * carries the bytes between the two sides.
 */
@NullMarked
package org.meshaudit.protocol.directory;

import org.jspecify.annotations.NullMarked;
