package org.meshaudit.traces.internal.sim;

import java.io.IOException;

/** Writes down what happens on the air. */
interface AirObserver {
  /** The time that one event takes, which leaves room for all the records that it causes. */
  long EVENT_MICROS = 5000;

  /**
   * Returns whether the observer is {@code device} itself, so that what it misses the device
   * misses.
   */
  boolean is(int device);

  void observe(Transmission transmission) throws IOException;
}
