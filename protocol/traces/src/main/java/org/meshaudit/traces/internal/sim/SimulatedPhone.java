package org.meshaudit.traces.internal.sim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Streams;

/** A real device behind one advertising set, which sends one frame at each event. */
final class SimulatedPhone {
  /** About 27 s of sending. Beyond that the oldest frame is dropped. */
  private static final int BACKLOG = 256;

  final int index;
  final Identity identity;
  final Node node;
  long nextEventMicros;

  private final RecordingPlan plan;
  private final RandomGenerator radio;
  private final List<Bytes> heard = new ArrayList<>();
  private final Set<Bytes> messagesMet = new HashSet<>();
  private final Deque<Bytes> own = new ArrayDeque<>();
  private final Deque<Bytes> backlog = new ArrayDeque<>();
  private Bytes address = Bytes.EMPTY;
  private long addressUntilMicros;

  SimulatedPhone(int index, RecordingPlan plan, long startMicros, SplittableRandom random) {
    this.index = index;
    this.plan = plan;
    Parts parts = Parts.hardened(plan.link());
    identity = parts.cipher().generate(split(random));
    node =
        parts.join(
            identity,
            plan.timing(),
            startMicros / 1000,
            new Streams(split(random), split(random), split(random)));
    radio = random.split();
    nextEventMicros = startMicros + radio.nextInt(100_000);
  }

  private static RandomSource split(SplittableRandom random) {
    SplittableRandom own = random.split();
    return RandomSource.of(own::nextLong, own::nextInt);
  }

  void hear(Bytes frame) {
    heard.add(frame);
    if (isMessage(frame)) {
      messagesMet.add(frame);
    }
  }

  /** Runs the device, and queues what it wants to send. */
  Activity step(long micros) {
    Activity activity = node.step(micros / 1000, List.copyOf(heard));
    heard.clear();
    for (Bytes frame : activity.broadcast()) {
      // A new message goes first: behind a backlog of relayed frames it would miss its turn.
      (isMessage(frame) && messagesMet.add(frame) ? own : backlog).add(frame);
      if (backlog.size() > BACKLOG) {
        backlog.remove();
      }
    }
    // Android's shortest interval, plus the random delay that every controller adds.
    nextEventMicros = micros + 100_000 + radio.nextInt(10_001);
    return activity;
  }

  @Nullable Bytes nextFrame() {
    return own.isEmpty() ? backlog.poll() : own.remove();
  }

  Transmission transmit(long micros, Bytes data) {
    if (micros >= addressUntilMicros) {
      byte[] fresh = new byte[6];
      radio.nextBytes(fresh);
      fresh[5] = (byte) ((fresh[5] & 0x3f) | 0x40); // The mark of a resolvable private address.
      address = Bytes.of(fresh);
      long keep = plan.rotation().toMillis() * 1000;
      addressUntilMicros =
          keep == 0 ? Long.MAX_VALUE : micros + radio.nextLong(keep * 19 / 20, keep * 21 / 20);
    }
    return new Transmission(
        micros, index, address, radio.nextInt(1 << 12), radio.nextInt(37), data);
  }

  boolean isMessage(Bytes frame) {
    return Frame.parse(frame, plan.link())
        .filter(parsed -> parsed.kind() == Frame.Kind.MESSAGE)
        .isPresent();
  }
}
