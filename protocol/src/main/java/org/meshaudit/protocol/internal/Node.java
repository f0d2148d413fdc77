package org.meshaudit.protocol.internal;

import java.util.List;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** A device, reduced to the operations that the security games use. */
public interface Node {
  PublicKey publicKey();

  /** Accepts messages from {@code friend} from now on, or throws {@code RefusedException}. */
  void befriend(PublicKey friend);

  /** Queues a text for a later turn, or throws {@code RefusedException}. */
  void send(PublicKey to, Bytes text);

  /** Runs the control loop once. No content of {@code heard} makes it throw. */
  Activity step(long nowMs, List<Bytes> heard);
}
