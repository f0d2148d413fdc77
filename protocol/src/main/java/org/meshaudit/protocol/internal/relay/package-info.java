/**
 * The half of a device that moves ciphertexts. It never holds a key and never learns what opened.
 * Not API.
 */
@NullMarked
package org.meshaudit.protocol.internal.relay;

import org.jspecify.annotations.NullMarked;
