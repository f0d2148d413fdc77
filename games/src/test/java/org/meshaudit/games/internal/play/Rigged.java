package org.meshaudit.games.internal.play;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.ForwardingNode;
import org.meshaudit.protocol.internal.Letter;

/** The real protocol, with what its devices report or broadcast changed afterwards. */
public final class Rigged {
  /** The changes count steps, so the survey is that of the unchanged protocol. */
  private static final SurveyFindings SURVEY =
      OpenTarget.open(Blueprint.HARDENED.named("hardened", ""), Coins.of(0)).survey();

  private Rigged() {}

  public static TrialContext of(Blueprint blueprint) {
    Target target = blueprint.named("rigged", "");
    return new TrialContext(OpenTarget.unsurveyed(target, target.open()).with(SURVEY), Coins.of(1));
  }

  static Blueprint blueprint(Supplier<UnaryOperator<Activity>> changes) {
    return Blueprint.HARDENED.wrapped(
        (node, own) ->
            new ForwardingNode(node) {
              private final UnaryOperator<Activity> change = changes.get();

              @Override
              public Activity step(long nowMs, List<Bytes> heard) {
                return change.apply(super.step(nowMs, heard));
              }
            });
  }

  static TrialContext changing(UnaryOperator<Activity> change) {
    return of(blueprint(() -> change));
  }

  static TrialContext delivering(Function<Letter, Stream<Letter>> change) {
    return changing(
        activity ->
            new Activity(
                activity.broadcast(),
                activity.sent(),
                activity.delivered().stream().flatMap(change).toList()));
  }

  /** Returns devices that report what they accept this many rounds late. */
  static Blueprint late(int rounds) {
    return blueprint(
        () -> {
          Deque<List<Letter>> held = new ArrayDeque<>(Collections.nCopies(rounds, List.of()));
          return activity -> {
            held.add(activity.delivered());
            return new Activity(activity.broadcast(), activity.sent(), held.remove());
          };
        });
  }

  static Network play(Consumer<SendingGame> moves, TrialContext context) {
    Network network = new Network(context);
    network.play(moves);
    return network;
  }
}
