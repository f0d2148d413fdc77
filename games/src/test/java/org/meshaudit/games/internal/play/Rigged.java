package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.ForwardingNode;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.Node;

/** The real protocol, with what its devices report or broadcast changed afterwards. */
final class Rigged {
  private Rigged() {}

  static OpenTarget arena(UnaryOperator<Activity> change) {
    return OpenTarget.open(
        Blueprint.HARDENED.wrapped((node, own) -> rig(node, change)).named("rigged", ""));
  }

  static OpenTarget delivering(Function<Letter, Stream<Letter>> change) {
    return arena(
        activity ->
            new Activity(
                activity.broadcast(),
                activity.sent(),
                activity.delivered().stream().flatMap(change).toList()));
  }

  private static Node rig(Node node, UnaryOperator<Activity> change) {
    return new ForwardingNode(node) {
      @Override
      public Activity step(long nowMs, List<Bytes> heard) {
        return change.apply(node.step(nowMs, heard));
      }
    };
  }
}
