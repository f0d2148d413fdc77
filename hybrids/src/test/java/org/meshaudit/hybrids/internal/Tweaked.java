package org.meshaudit.hybrids.internal;

import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.Node;

/** A sound device that sends one more frame, before the others, whenever a real message leaves. */
public record Tweaked(Node node, Tweak tweak, Coins coins) implements Node {
  /** What the frame holds. */
  public enum Tweak {
    /** The receiver's key: a leak. */
    NAMES_RECEIVER,
    /** Noise that only the sender could tie to the receiver: no leak in MCONF, yet a difference. */
    KEYED_NOISE
  }

  public static WhiteBox announcing(Tweak tweak) {
    return Blueprint.HARDENED
        .wrapped((node, kit) -> new Tweaked(node, tweak, kit.coins().fork("tweak")))
        .named("tweaked", "");
  }

  @Override
  public PublicKey publicKey() {
    return node.publicKey();
  }

  @Override
  public void befriend(PublicKey friend) {
    node.befriend(friend);
  }

  @Override
  public void send(PublicKey to, Bytes text) {
    node.send(to, text);
  }

  @Override
  public Activity step(long nowMs, List<Bytes> heard) {
    Activity activity = node.step(nowMs, heard);
    Stream<Bytes> extra =
        activity.sent().stream()
            .map(
                letter ->
                    tweak == Tweak.NAMES_RECEIVER
                        ? Bytes.concat(letter.peer().bytes(), Bytes.repeat(0, 150))
                        : Coins.bytes(coins.fork(nowMs).fork(letter.peer().bytes().hex()), 1));
    return activity.withBroadcast(Stream.concat(extra, activity.broadcast().stream()).toList());
  }
}
