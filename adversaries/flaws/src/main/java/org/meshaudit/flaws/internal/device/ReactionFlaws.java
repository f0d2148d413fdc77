package org.meshaudit.flaws.internal.device;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.ForwardingNode;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.relay.Relay;

/** Devices whose transmissions depend on what they could open. */
public final class ReactionFlaws {
  private static final int SHORT_FRAME = 12;

  private ReactionFlaws() {}

  /** A share {@code p} of devices send a short frame when a message is theirs. */
  public static Node acknowledge(Node node, DeviceParts own, double p) {
    Coins coins = own.coins().fork("acknowledge");
    boolean does = coins.nextDouble() < p;
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          return does && !activity.delivered().isEmpty()
              ? Tap.plus(activity, List.of(Coins.bytes(coins, SHORT_FRAME)))
              : activity;
        });
  }

  /** The step after a receipt, the device shares its digest out of turn. */
  public static Node synchronise(Node node, DeviceParts own) {
    List<Bytes> digest = new ArrayList<>();
    AtomicBoolean received = new AtomicBoolean();
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          List<Bytes> others =
              activity.broadcast().stream().filter(frame -> !Tap.isMessage(frame, own)).toList();
          if (!others.isEmpty()) {
            digest.clear();
            digest.addAll(others);
          }
          return received.getAndSet(!activity.delivered().isEmpty())
              ? Tap.plus(activity, digest)
              : activity;
        });
  }

  /** The device asks for a fresh copy when a friend's id decrypts and the tag is wrong. */
  public static Node complain(Node node, DeviceParts own) {
    Set<KeyId> friends = new HashSet<>();
    Coins coins = own.coins().fork("complain");
    Predicate<Bytes> damaged =
        frame ->
            Tap.isMessage(frame, own)
                && own.parts().cipher() instanceof SignThenEncrypt cipher
                && cipher
                    .unwrap(own.identity(), frame.slice(Frame.HEADER_BYTES))
                    .filter(
                        inner ->
                            !inner.authentic()
                                && friends.contains(
                                    new KeyId(inner.plaintext().asBuffer().getLong())))
                    .isPresent();
    return new Tap(
        new ForwardingNode(node) {
          @Override
          public void befriend(PublicKey friend) {
            super.befriend(friend);
            friends.add(KeyId.of(friend));
          }
        },
        (nowMs, heard) ->
            Tap.plus(
                node.step(nowMs, heard),
                heard.stream()
                    .filter(damaged)
                    .map(frame -> Coins.bytes(coins, SHORT_FRAME))
                    .toList()));
  }

  /** A message that was ours goes out this much later than it should. */
  public static Node delayOwn(Node node, Duration delay) {
    record Late(long dueMs, Bytes frame) {}
    Set<Bytes> ours = new HashSet<>();
    Deque<Late> late = new ArrayDeque<>();
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          activity.delivered().forEach(letter -> ours.add(Tap.frameOf(letter)));
          List<Bytes> frames = new ArrayList<>();
          for (Bytes frame : activity.broadcast()) {
            if (ours.contains(frame)) {
              late.add(new Late(nowMs + delay.toMillis(), frame));
            } else {
              frames.add(frame);
            }
          }
          while (!late.isEmpty() && late.element().dueMs() <= nowMs) {
            frames.add(late.remove().frame());
          }
          return activity.withBroadcast(frames);
        });
  }

  /**
   * Once a message that was ours has been held for {@code share} of its time, the device offers
   * what a second relay holds, which never got that message.
   */
  public static Node disown(Node node, DeviceParts own, double share) {
    Relay without =
        own.parts()
            .relays()
            .create(own.parts().link(), own.timing(), own.nowMs(), own.streams().relay());
    Set<Bytes> ours = new HashSet<>();
    AtomicLong fromMs = new AtomicLong(Long.MAX_VALUE);
    Predicate<Bytes> isRequest =
        frame ->
            Frame.parse(frame, own.parts().link())
                .filter(parsed -> parsed.kind() == Frame.Kind.REQUEST)
                .isPresent();
    Set<Bytes> known = new HashSet<>();
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          for (Letter letter : activity.delivered()) {
            ours.add(Tap.frameOf(letter));
            fromMs.accumulateAndGet(
                nowMs + (long) (share * own.timing().keep().toMillis()), Math::min);
          }
          known.addAll(heard);
          without.hear(nowMs, heard.stream().filter(frame -> !ours.contains(frame)).toList());
          activity.broadcast().stream()
              .filter(frame -> Tap.isMessage(frame, own) && known.add(frame))
              .forEach(sent -> without.originate(nowMs, sent.slice(Frame.HEADER_BYTES)));
          List<Bytes> offers = without.transmit(nowMs);
          return nowMs < fromMs.get()
              ? activity
              : activity.withBroadcast(
                  Stream.concat(
                          offers.stream().filter(isRequest.negate()),
                          activity.broadcast().stream().filter(isRequest))
                      .toList());
        });
  }
}
