package org.meshaudit.traces.internal.chain;

import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.RecordStamp;

/**
 * Some bytes of one advertisement.
 *
 * @param log which of the logs holds it, from 0
 */
public record SentValue(Advertisement source, int log, Bytes value) {
  long micros() {
    return source.micros();
  }

  RecordStamp stamp() {
    return source.stamp();
  }
}
