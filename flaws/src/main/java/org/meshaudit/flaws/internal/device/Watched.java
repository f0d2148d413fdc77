package org.meshaudit.flaws.internal.device;

import java.util.List;
import java.util.function.Consumer;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.Node;

/** A device that tells a flaw what its app asked of it. */
record Watched(Node node, Consumer<PublicKey> onBefriend, Runnable onSend) implements Node {
  @Override
  public PublicKey publicKey() {
    return node.publicKey();
  }

  @Override
  public void befriend(PublicKey friend) {
    node.befriend(friend);
    onBefriend.accept(friend);
  }

  @Override
  public void send(PublicKey to, Bytes text) {
    node.send(to, text);
    onSend.run();
  }

  @Override
  public Activity step(long nowMs, List<Bytes> heard) {
    return node.step(nowMs, heard);
  }
}
