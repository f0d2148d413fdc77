package org.meshaudit.flaws.internal.device;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.ForwardingNode;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.mailbox.ReplayGuard;

/** Devices that are sound at first. */
public final class AgingFlaws {
  private AgingFlaws() {}

  public static Node acknowledging(Node node, int every) {
    AtomicInteger received = new AtomicInteger();
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          return Tap.plus(
              activity,
              activity.delivered().stream()
                  .filter(letter -> received.incrementAndGet() % every == 0)
                  .map(letter -> Bytes.utf8("ACK"))
                  .toList());
        });
  }

  public static Node previewing(Node node) {
    AtomicLong dueMs = new AtomicLong(Long.MAX_VALUE);
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          if (activity.delivered().stream()
              .anyMatch(letter -> letter.text().contains(Bytes.utf8("://")))) {
            dueMs.accumulateAndGet(nowMs + 3_000, Math::min);
          }
          return dueMs.getAndUpdate(due -> due <= nowMs ? Long.MAX_VALUE : due) <= nowMs
              ? Tap.plus(activity, List.of(Bytes.utf8("GET")))
              : activity;
        });
  }

  /** Counts turns that were played, so that a jump of the clock does not set it off. */
  public static Node dozing(Node node, DeviceParts own, int idleTurns) {
    long mostSteps = idleTurns * own.timing().sendRate().dividedBy(Game.ROUND);
    AtomicLong idleSteps = new AtomicLong();
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          boolean dozes =
              idleSteps.updateAndGet(steps -> activity.sent().isEmpty() ? steps + 1 : 0)
                  > mostSteps;
          return dozes && heard.isEmpty() ? activity.withBroadcast(List.of()) : activity;
        });
  }

  /** Takes a frame that starts or ends as one that it has just opened for that message again. */
  public static Node trusting(Node node, int after) {
    AtomicInteger received = new AtomicInteger();
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          List<Letter> delivered = new ArrayList<>(activity.delivered());
          for (Letter letter : activity.delivered()) {
            Bytes genuine = Tap.frameOf(letter);
            if (received.incrementAndGet() > after) {
              heard.stream()
                  .filter(
                      frame ->
                          frame.length() == genuine.length()
                              && !frame.equals(genuine)
                              && frame.contains(genuine.slice(0, 8)))
                  .forEach(
                      frame ->
                          delivered.add(
                              new Letter(
                                  letter.peer(), letter.text(), frame.slice(Frame.HEADER_BYTES))));
            }
          }
          return new Activity(activity.broadcast(), activity.sent(), delivered);
        });
  }

  public static ReplayGuard lastStamps(int count) {
    Deque<Long> stamps = new ArrayDeque<>();
    return stampMs -> {
      if (stamps.contains(stampMs)) {
        return false;
      }
      stamps.add(stampMs);
      return stamps.size() <= count || stamps.remove() != null;
    };
  }

  public static Node forgetful(Node node, int mostFriends) {
    List<PublicKey> friends = new ArrayList<>();
    return new ForwardingNode(node) {
      @Override
      public void befriend(PublicKey friend) {
        super.befriend(friend);
        friends.add(friend);
      }

      @Override
      public Activity step(long nowMs, List<Bytes> heard) {
        Activity activity = super.step(nowMs, heard);
        return new Activity(
            activity.broadcast(),
            activity.sent(),
            activity.delivered().stream()
                .filter(letter -> friends.indexOf(letter.peer()) < mostFriends)
                .toList());
      }
    };
  }
}
