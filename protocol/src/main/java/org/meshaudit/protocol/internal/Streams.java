package org.meshaudit.protocol.internal;

/** A random stream for each part, so that what one part draws cannot shift what another does. */
public record Streams(RandomSource cipher, RandomSource schedule, RandomSource relay) {
  public static Streams secure() {
    return new Streams(RandomSource.secure(), RandomSource.secure(), RandomSource.secure());
  }
}
