package org.meshaudit.crowd.internal;

import java.util.random.RandomGenerator;

/** Where each device listens. It has one primary channel at a time, and follows one pointer. */
final class Scanners {
  private final int windowMicros;
  private final int intervalMicros;
  private final long[] windowStart;
  private final int[] channel;
  private final long[] busyUntil;

  Scanners(int devices, Bluetooth.ScanMode mode, RandomGenerator random) {
    windowMicros = mode.windowMicros;
    intervalMicros = mode.intervalMicros;
    windowStart = random.longs(devices, -intervalMicros, 0).toArray();
    channel = random.ints(devices, 0, Bluetooth.PRIMARY_CHANNELS).toArray();
    busyUntil = new long[devices];
  }

  /** Returns when the event's pointer starts on the device's channel. Time must not go back. */
  long pointerStart(int device, long eventStart) {
    while (eventStart - windowStart[device] >= intervalMicros) {
      windowStart[device] += intervalMicros;
      channel[device] = (channel[device] + 1) % Bluetooth.PRIMARY_CHANNELS;
    }
    return eventStart + (long) channel[device] * Bluetooth.POINTER_PITCH_MICROS;
  }

  /** A window is taken to include an event that starts in it. */
  boolean isListening(int device, long eventStart, long pointerStart) {
    return eventStart - windowStart[device] < windowMicros && pointerStart >= busyUntil[device];
  }

  /** It hears no other pointer until the frame has ended, whether or not that arrives whole. */
  void follow(int device, long frameEnd) {
    busyUntil[device] = frameEnd;
  }
}
