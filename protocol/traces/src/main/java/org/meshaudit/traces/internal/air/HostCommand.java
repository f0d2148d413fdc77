package org.meshaudit.traces.internal.air;

import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * One advertising command in a log.
 *
 * @param data the whole data that it completes, if it does
 */
record HostCommand(
    RecordStamp stamp, AdvertisingCommand kind, Bytes body, @Nullable Fragments data) {
  /** What the log says became of a command. */
  enum Result {
    ACCEPTED,
    REFUSED,
    /** Other commands have results, and this one's is missing. */
    LOST,
    /** The log has held no result so far. */
    NOT_LOGGED
  }
}
