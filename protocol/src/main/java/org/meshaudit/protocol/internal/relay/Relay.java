package org.meshaudit.protocol.internal.relay;

import java.util.List;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.RandomSource;

/**
 * The paper's {@code Broadcast}. In each step: {@link #hear}, perhaps {@link #originate}, then
 * {@link #transmit}.
 */
public interface Relay {
  /** Makes the relay of a device that joins at {@code nowMs}. */
  @FunctionalInterface
  interface Factory {
    Relay create(Link link, Timing timing, long nowMs, RandomSource random);
  }

  /** Takes any bytes from the air, and returns the ciphertexts that are new to this device. */
  List<Bytes> hear(long nowMs, List<Bytes> frames);

  /** Takes this device's own ciphertext, which goes out ahead of all other frames. */
  void originate(long nowMs, Bytes ciphertext);

  /** Returns the frames to put on the air now. */
  List<Bytes> transmit(long nowMs);

  /** Returns how many messages it holds. */
  int held();
}
