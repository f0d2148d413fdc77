package org.meshaudit.protocol.internal;

import java.util.List;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** A device that is another in all that a subclass does not override. */
public abstract class ForwardingNode implements Node {
  private final Node real;

  protected ForwardingNode(Node real) {
    this.real = real;
  }

  @Override
  public PublicKey publicKey() {
    return real.publicKey();
  }

  @Override
  public void befriend(PublicKey friend) {
    real.befriend(friend);
  }

  @Override
  public void send(PublicKey to, Bytes text) {
    real.send(to, text);
  }

  @Override
  public Activity step(long nowMs, List<Bytes> heard) {
    return real.step(nowMs, heard);
  }
}
