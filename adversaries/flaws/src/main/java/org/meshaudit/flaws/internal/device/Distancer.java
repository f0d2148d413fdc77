package org.meshaudit.flaws.internal.device;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Streams;
import org.meshaudit.protocol.internal.mailbox.Mailbox;

/** A device that distances, as {@code Device.distance} does, whenever it was off for an hour. */
public final class Distancer implements Node {
  private static final long AWAY_MS = Duration.ofHours(1).toMillis();

  private final DeviceParts own;
  private final Mailbox mailbox;
  private final Streams streams;

  /** A user writes after distancing, which empties the outbox, and not before. */
  private final List<Map.Entry<PublicKey, Bytes>> written = new ArrayList<>();

  private Node loop;
  private long lastMs;

  public Distancer(DeviceParts own) {
    this.own = own;
    mailbox = own.mailbox();
    streams = own.streams();
    lastMs = own.nowMs();
    loop = own.parts().start(mailbox, own.timing(), lastMs, streams);
  }

  @Override
  public PublicKey publicKey() {
    return loop.publicKey();
  }

  @Override
  public void befriend(PublicKey friend) {
    loop.befriend(friend);
  }

  @Override
  public void send(PublicKey to, Bytes text) {
    loop.send(to, text);
    written.add(Map.entry(to, text));
  }

  @Override
  public Activity step(long nowMs, List<Bytes> heard) {
    if (nowMs - lastMs >= AWAY_MS) {
      mailbox.wipe(nowMs);
      loop = own.parts().start(mailbox, own.timing(), nowMs, streams);
      written.forEach(message -> loop.send(message.getKey(), message.getValue()));
    }
    written.clear();
    lastMs = nowMs;
    return loop.step(nowMs, heard);
  }
}
