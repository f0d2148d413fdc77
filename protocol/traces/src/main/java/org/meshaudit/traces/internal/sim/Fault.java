package org.meshaudit.traces.internal.sim;

import java.util.Locale;

/** A way to break a rule on purpose. It changes what goes on the air, never the devices. */
public enum Fault {
  /** Message frames claim version 2. */
  VERSION,
  /** Each frame is split over two chained PDUs. Only a sniffer sees this. */
  CHAINED,
  /** Message frames are trimmed by a varying amount, as if they were not padded. */
  LENGTH,
  CONNECTABLE,
  NAME,
  TX_POWER,
  /** Half of the turns stay silent, as without cover traffic. */
  GAPS,
  /** Messages also leave between turns. */
  EXTRAS,
  /** Each device uses its first ephemeral key a second time. */
  KEY_REUSE,
  /** One bit of every ciphertext is stuck. */
  BIAS,
  /** Every ciphertext ends with an id of its sender. */
  CONSTANT,
  /** Every ciphertext ends with a counter of its sender. */
  COUNTER;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
