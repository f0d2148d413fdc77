package org.meshaudit.hybrids.internal;

import java.util.stream.Stream;
import org.meshaudit.flaws.internal.device.Tap;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.Node;

/** Sound devices that send one more frame, before the others, whenever a real message leaves. */
public enum Tweaked {
  /** The frame holds the receiver's key: a leak. */
  NAMES_RECEIVER,
  /** It holds noise that only the sender could tie to the receiver: a difference, and no leak. */
  KEYED_NOISE;

  public WhiteBox target() {
    return Blueprint.HARDENED.wrapped(this::wrap).named("tweaked", "");
  }

  private Node wrap(Node node, DeviceParts own) {
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          Stream<Bytes> extra =
              activity.sent().stream()
                  .map(letter -> frame(letter.peer().bytes(), own.coins().fork(nowMs)));
          return activity.withBroadcast(
              Stream.concat(extra, activity.broadcast().stream()).toList());
        });
  }

  private Bytes frame(Bytes receiver, Coins coins) {
    return this == NAMES_RECEIVER
        ? Bytes.concat(receiver, Bytes.repeat(0, 150))
        : Coins.bytes(coins.fork(receiver.hex()), 1);
  }
}
