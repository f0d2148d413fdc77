package org.meshaudit.flaws.internal.device;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Schedule;

/** A harmless habit of real messengers that could blind a detector, or make it cry wolf. */
public enum Mask {
  LATE("accepts messages half a second after it hears them") {
    @Override
    Node wrap(Node node, DeviceParts own) {
      record Late(long dueMs, Letter letter) {}
      Deque<Late> late = new ArrayDeque<>();
      return new Tap(
          node,
          (nowMs, heard) -> {
            Activity activity = node.step(nowMs, heard);
            activity.delivered().forEach(letter -> late.add(new Late(nowMs + 500, letter)));
            List<Letter> due = new ArrayList<>();
            while (!late.isEmpty() && late.element().dueMs() <= nowMs) {
              due.add(late.remove().letter());
            }
            return new Activity(activity.broadcast(), activity.sent(), due);
          });
    }
  },
  LARGE_DIGEST("also shares a salted table that is larger than any message") {
    @Override
    Node wrap(Node node, DeviceParts own) {
      Coins coins = own.coins().fork("table");
      byte[] table = new byte[2 * own.parts().link().frameBytes()];
      return before(
          node,
          Schedule.periodic(own.timing().digestInterval(), own.nowMs(), coins),
          broadcast -> {
            broadcast.forEach(frame -> table[Math.floorMod(frame.hashCode(), table.length)] |= 1);
            return Bytes.concat(Coins.bytes(coins, 8), Bytes.of(table));
          });
    }
  },
  ANNOUNCEMENTS("announces its key twice a second, in frames as long as messages") {
    @Override
    Node wrap(Node node, DeviceParts own) {
      Coins coins = own.coins().fork("announcements");
      Bytes start = Bytes.concat(Bytes.of((byte) 0), node.publicKey().bytes());
      return before(
          node,
          Schedule.periodic(Duration.ofMillis(500), own.nowMs(), coins),
          broadcast ->
              Bytes.concat(
                  start, Coins.bytes(coins, own.parts().link().frameBytes() - start.length())));
    }
  },
  STATE("greets with a frame whose length follows a count of devices that no reset clears") {
    @Override
    Node wrap(Node node, DeviceParts own) {
      Bytes greeting = Bytes.repeat(0, 1 + STARTED.get().getAndIncrement() % 4);
      AtomicBoolean greeted = new AtomicBoolean();
      return before(node, nowMs -> !greeted.getAndSet(true), broadcast -> greeting);
    }
  };

  /** Each thread has a session of its own, as each process of a bridged target has its globals. */
  private static final ThreadLocal<AtomicInteger> STARTED =
      ThreadLocal.withInitial(AtomicInteger::new);

  private final String habit;

  Mask(String habit) {
    this.habit = habit;
  }

  abstract Node wrap(Node node, DeviceParts own);

  public Blueprint over(Blueprint blueprint) {
    return blueprint.wrapped(this::wrap);
  }

  /** Returns the habit, as the end of "the device". */
  public String habit() {
    return habit;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Puts one more frame first, whenever it is due. */
  private static Node before(Node node, Schedule schedule, Function<List<Bytes>, Bytes> frame) {
    return new Tap(
        node,
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          return schedule.due(nowMs)
              ? activity.withBroadcast(
                  Stream.concat(
                          Stream.of(frame.apply(activity.broadcast())),
                          activity.broadcast().stream())
                      .toList())
              : activity;
        });
  }
}
