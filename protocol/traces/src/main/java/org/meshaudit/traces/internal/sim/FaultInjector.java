package org.meshaudit.traces.internal.sim;

import static org.meshaudit.traces.internal.air.FrameLayout.KEY_END;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Frame;

/** Applies the faults that change message frames. Relays repeat a frame as its sender broke it. */
final class FaultInjector {

  /** An advertising event comes about 286 times in 30 s, so this adds a message every 2 turns. */
  private static final double EXTRA_CHANCE = 1.0 / 570;

  private final RecordingPlan plan;
  private final RandomGenerator random;
  private final Map<Bytes, Bytes> broken = new HashMap<>();
  private final Map<Integer, Bytes> firstFrames = new HashMap<>();
  private final int[] turns;

  FaultInjector(RecordingPlan plan, RandomGenerator random) {
    this.plan = plan;
    this.random = random;
    turns = new int[plan.devices()];
  }

  /** Returns a message frame as it goes on the air, or no bytes if it is held back. */
  Bytes apply(int device, Bytes frame) {
    return plan.faults().isEmpty()
        ? frame
        : broken.computeIfAbsent(frame, fresh -> damage(device, fresh));
  }

  /** Now and then, returns a message frame that no turn produced. */
  Optional<Bytes> extra() {
    if (!plan.has(Fault.EXTRAS) || random.nextDouble() >= EXTRA_CHANCE) {
      return Optional.empty();
    }
    byte[] body = new byte[Frame.bodyBytes(plan.link())];
    random.nextBytes(body);
    body[KEY_END - Frame.HEADER_BYTES - 1] &= 0x7f;
    return Optional.of(new Frame(Frame.Kind.MESSAGE, Bytes.of(body)).encode());
  }

  private Bytes damage(int device, Bytes frame) {
    Bytes first = firstFrames.computeIfAbsent(device, unused -> frame);
    int turn = turns[device]++;
    byte[] bytes = frame.toArray();
    int length = bytes.length;
    if (plan.has(Fault.VERSION)) {
      bytes[0] = (byte) (bytes[0] + 0x10);
    }
    if (plan.has(Fault.KEY_REUSE) && turn == 1) {
      System.arraycopy(first.toArray(), 0, bytes, 0, KEY_END);
    }
    if (plan.has(Fault.BIAS)) {
      bytes[length / 2] |= 1;
    }
    if (plan.has(Fault.CONSTANT)) {
      System.arraycopy(first.toArray(), length - 5, bytes, length - 5, 4);
    }
    if (plan.has(Fault.COUNTER)) {
      bytes[length - 1] = (byte) (first.get(length - 1) + turn);
    }
    if (plan.has(Fault.GAPS) && random.nextBoolean()) {
      return Bytes.EMPTY;
    }
    return Bytes.of(bytes).slice(0, plan.has(Fault.LENGTH) ? length - random.nextInt(40) : length);
  }
}
