package org.meshaudit.flaws.internal.device;

import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.ForwardingNode;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.Node;

/** A device with something between it and the radio. */
public final class Tap extends ForwardingNode {
  /** Takes the place of {@link Node#step}. */
  @FunctionalInterface
  public interface Stepper {
    Activity step(long nowMs, List<Bytes> heard);
  }

  private final Stepper stepper;

  public Tap(Node node, Stepper stepper) {
    super(node);
    this.stepper = stepper;
  }

  @Override
  public Activity step(long nowMs, List<Bytes> heard) {
    return stepper.step(nowMs, heard);
  }

  static boolean isMessage(Bytes frame, DeviceParts device) {
    return Frame.parse(frame, device.parts().link())
        .filter(parsed -> parsed.kind() == Frame.Kind.MESSAGE)
        .isPresent();
  }

  static Bytes frameOf(Letter letter) {
    return new Frame(Frame.Kind.MESSAGE, letter.ciphertext()).encode();
  }

  static Activity plus(Activity activity, List<Bytes> frames) {
    return activity.withBroadcast(
        Stream.concat(activity.broadcast().stream(), frames.stream()).toList());
  }
}
