package org.meshaudit.crowd.internal;

import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.relay.RelayFrame;

/**
 * A frame that a device handed to its radio.
 *
 * @param parsed how a hardened relay reads it, or null if it would ignore it
 */
record AirFrame(int sender, TrafficKind kind, Bytes bytes, @Nullable RelayFrame parsed) {}
