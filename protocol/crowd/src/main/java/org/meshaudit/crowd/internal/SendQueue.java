package org.meshaudit.crowd.internal;

/**
 * The cap on what a phone can send: frames leave in order, and one that would wait 10 s is dropped.
 */
final class SendQueue {
  /** Later than any step, with room to add to it. */
  static final int NEVER = Integer.MAX_VALUE / 2;

  private final double stepsPerFrame;
  private final double[] freeAt;

  SendQueue(CrowdScenario scenario) {
    Radio radio = scenario.radio();
    stepsPerFrame = radio.capped() ? CrowdScenario.STEPS_PER_SECOND / radio.sendCap() : 0;
    freeAt = new double[scenario.devices()];
  }

  /** Queues frames, and returns the step in which the first leaves or {@link #NEVER}. */
  int join(int device, int step, int frames) {
    double start = Math.max(freeAt[device], step);
    if (start > step + Radio.QUEUE_STEPS) {
      return NEVER;
    }
    freeAt[device] = start + frames * stepsPerFrame;
    return (int) start;
  }
}
