package org.meshaudit.traces.internal.air;

/**
 * Where and when a record is in a log.
 *
 * @param frame its number in the file, from 1
 * @param micros its time since 1970
 * @param clock how often the log's clock has gone back before it. Times compare only where this is
 *     equal
 * @param radio tells the interfaces of one file apart, whose clocks most often agree
 */
public record RecordStamp(
    String file, long frame, long micros, int clock, int radio, Signal signal) {
  /** Returns this record, as of the time of a later one. */
  RecordStamp asOf(RecordStamp later) {
    return new RecordStamp(file, frame, later.micros, later.clock, radio, signal);
  }
}
