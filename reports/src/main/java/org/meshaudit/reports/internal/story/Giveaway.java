package org.meshaudit.reports.internal.story;

/** How two worlds show that they differ, from the finest way to the grossest. */
public enum Giveaway {
  /** In the bytes of frames. */
  BYTES,
  /** In their lengths. */
  LENGTH,
  /** In who sends frames, and when. */
  TRAFFIC
}
