package org.meshaudit.protocol.internal;

import java.security.SecureRandom;
import java.util.random.RandomGenerator;

/** A random stream for each part, so that what one part draws cannot shift what another does. */
public record Streams(RandomGenerator cipher, RandomGenerator schedule, RandomGenerator relay) {
  public static Streams secure() {
    return new Streams(new SecureRandom(), new SecureRandom(), new SecureRandom());
  }
}
