package org.meshaudit.traces.internal.sim;

import org.meshaudit.protocol.Bytes;

/**
 * One advertising event.
 *
 * @param address six bytes, lowest first
 * @param dataId the 12 bits that a controller changes with the data
 * @param channel the secondary channel, from 0 to 36
 */
record Transmission(long micros, int device, Bytes address, int dataId, int channel, Bytes data) {
  static final byte TX_POWER_DBM = -7;
  static final byte SIGNAL_DBM = -60;
}
