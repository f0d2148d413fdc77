package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Doubted;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Target;

/**
 * The controls behind an audit's forgeries, restarts and insiders. They are played once, before the
 * games.
 *
 * @param readsPerStep how many frames a device can be given in every round, and still read them all
 * @param unproven the operations that the target lacks, or that were not seen to work
 * @param hasCrashed whether the target broke before the games, so that the audit cannot pass
 * @param warnings each doubt about the adapter, and each optional request that it lacks
 */
public record Probes(
    int readsPerStep, Set<Operation> unproven, boolean hasCrashed, List<Warning> warnings) {
  static final Probes NONE = new Probes(Reading.FASTEST, Set.of(), false, List.of());

  /** Returns what is known without them. A built-in target's operations are our own. */
  static Probes unplayed(Target target) {
    return target instanceof WhiteBox
        ? NONE
        : new Probes(
            Reading.FASTEST,
            Set.of(Operation.values()),
            true,
            warnings(
                target,
                Stream.of(
                    Warning.of(
                        "The target crashed or hung when the survey tried changed frames and its optional requests. Nothing shows that it reads forgeries, or that those requests work."))));
  }

  static Probes of(TrialContext context) {
    OpenTarget opened = context.opened();
    Target target = opened.target();
    if (target instanceof WhiteBox) {
      return NONE;
    }
    if (!opened.survey().isAccepted() || !opened.survey().habits().undeclared().isEmpty()) {
      // Every control would fail for that reason alone, which the checks report.
      return new Probes(
          Reading.FASTEST,
          Set.of(Operation.values()),
          crashedEarlier(target),
          warnings(target, Stream.empty()));
    }
    Map<Operation, Warning> doubts = new OperationProbe(context).doubts();
    OptionalInt pace = Reading.pace(context);
    return new Probes(
        pace.orElse(Reading.FASTEST),
        Stream.of(Operation.values())
            .filter(each -> doubts.containsKey(each) || !target.operations().contains(each))
            .collect(Collectors.toUnmodifiableSet()),
        crashedEarlier(target),
        warnings(
            target,
            Stream.concat(
                doubts.values().stream(),
                pace.isPresent() ? Stream.empty() : Stream.of(Reading.UNREAD))));
  }

  private static boolean crashedEarlier(Target target) {
    return target instanceof Doubted doubted && doubted.crash().isPresent();
  }

  private static List<Warning> warnings(Target target, Stream<Warning> found) {
    Stream<Warning> earlier =
        target instanceof Doubted doubted ? doubted.warnings().stream() : Stream.empty();
    Stream<Warning> lacking =
        Stream.of(Operation.values())
            .filter(operation -> !target.operations().contains(operation))
            .map(
                operation ->
                    Warning.of(
                        "The target does not serve '"
                            + operation
                            + "', so "
                            + OperationProbe.loss(operation)));
    return Stream.of(earlier, found, lacking).flatMap(each -> each).distinct().toList();
  }
}
