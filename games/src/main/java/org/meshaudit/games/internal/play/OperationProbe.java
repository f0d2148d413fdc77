package org.meshaudit.games.internal.play;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Insider;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;

/** Tries each optional operation that a target lists, on a case in which it must have an effect. */
record OperationProbe(TrialContext context) {
  /** A count that is a coin toss passes for steady, and other, once in 500 times. */
  private static final int STEADY_RUNS = 5;

  private static final Party TRUDY = Party.malicious("Trudy");

  /** What Mallory's message to Trudy shows of {@code unwrap} and {@code wrap}. */
  private enum Reached {
    NOTHING,
    UNWRAPPED,
    ACCEPTED
  }

  /** Returns what is not tested without an operation, as the end of a sentence. */
  static String loss(Operation operation) {
    return switch (operation) {
      case RESTART -> "nothing tests what a device forgets when it is killed.";
      case UNWRAP -> "nothing tests what a malicious friend can open.";
      case WRAP -> "nothing tests what a malicious friend can seal.";
    };
  }

  /** Returns a warning for each listed operation that was not seen to work. */
  Map<Operation, Warning> doubts() {
    Set<Operation> listed = context.opened().target().operations();
    Map<Operation, String> doubts = new EnumMap<>(Operation.class);
    // A device that takes messages only in order needs the first, and one that knows ids does not.
    Reached reached = listed.contains(Operation.UNWRAP) ? rewrap(false) : Reached.NOTHING;
    reached = reached == Reached.UNWRAPPED ? rewrap(true) : reached;
    if (reached == Reached.NOTHING) {
      doubts.put(Operation.UNWRAP, "'unwrap' refused a genuine message to that device, so ");
      doubts.put(Operation.WRAP, "'wrap' has nothing to seal while 'unwrap' opens nothing, so ");
    } else if (reached == Reached.UNWRAPPED) {
      doubts.put(
          Operation.WRAP,
          "A device did not accept its friend's own genuine message from 'wrap', which must return whole frames. Until it does, ");
    }
    if (listed.contains(Operation.RESTART) && !restartShows()) {
      doubts.put(
          Operation.RESTART,
          "'restart' changed nothing that could be seen in what devices send or accept. Unless the app keeps everything on disk at all times, ");
    }
    Map<Operation, Warning> warnings = new EnumMap<>(Operation.class);
    doubts.forEach(
        (operation, doubt) -> warnings.put(operation, Warning.of(doubt + loss(operation))));
    warnings.keySet().retainAll(listed);
    return warnings;
  }

  /** Trudy opens Mallory's message, and Mallory seals what was inside to her once more. */
  private Reached rewrap(boolean deliversFirst) {
    Network network = new Network(context);
    Reached[] reached = {Reached.NOTHING};
    int patience = Surveyor.patience(context.opened().survey());
    network.play(
        game -> {
          game.begin(Setup.of(MALLORY, TRUDY).withDevice(MALLORY).withDevice(TRUDY));
          Message message = new Message(TRUDY, game.randomText());
          Recording genuine = game.intercept(MALLORY, message);
          game.sleep(MALLORY);
          Insider trudy = new DeviceInsider(() -> network, TRUDY);
          Optional<Bytes> inner = trudy.unwrap(genuine.ciphertext());
          reached[0] = inner.isPresent() ? Reached.UNWRAPPED : Reached.NOTHING;
          if (inner.isEmpty() || !Insider.worksOn(game.target())) {
            return;
          }
          game.view().from(MALLORY).stream()
              .map(Sighting::frame)
              .filter(frame -> deliversFirst || !genuine.frames().contains(frame))
              .forEach(frame -> game.inject(TRUDY, frame));
          game.run(patience);
          int earlier = game.view().receipts().size();
          List<Bytes> frames = game.insider(MALLORY).wrap(TRUDY, inner.get());
          frames.forEach(frame -> game.inject(TRUDY, frame));
          game.run(patience);
          if (game.view().receipts().stream()
                  .skip(earlier)
                  .anyMatch(each -> each.mail().text().equals(message.text()))
              || onlyInnerRefuses(genuine, frames, inner.get(), trudy)) {
            reached[0] = Reached.ACCEPTED;
          }
        });
    return reached[0];
  }

  /**
   * A signature may cover the outer layer, and then no wrapping of it is genuine. Such a frame is
   * sound if it is framed as the genuine one, and {@code unwrap} checks and passes all the rest.
   */
  private static boolean onlyInnerRefuses(
      Recording genuine, List<Bytes> frames, Bytes inner, Insider receiver) {
    int at =
        genuine.frames().isEmpty() ? -1 : genuine.frames().get(0).indexOf(genuine.ciphertext());
    int end = at + genuine.ciphertext().length();
    if (at < 0 || frames.size() != 1 || frames.get(0).length() < end) {
      return false;
    }
    Bytes sealed = frames.get(0).slice(at, end);
    return Carriers.rewriting(genuine).apply(sealed).equals(frames)
        && receiver.unwrap(sealed).equals(Optional.of(inner))
        && IntStream.range(0, sealed.length())
            .allMatch(i -> receiver.unwrap(sealed.flipBit(8 * i + 4)).isEmpty());
  }

  /**
   * Where runs do not repeat, a count must be steady without restarts, and steadily other with
   * them.
   */
  private boolean restartShows() {
    if (context.opened().survey().repeats()) {
      return !air(true).steps().equals(air(false).steps());
    }
    List<List<Long>> with = Stream.generate(() -> air(true).counts()).limit(STEADY_RUNS).toList();
    List<List<Long>> without =
        Stream.generate(() -> air(false).counts()).limit(STEADY_RUNS).toList();
    return IntStream.range(0, with.get(0).size())
        .anyMatch(
            i ->
                with.stream().allMatch(run -> run.get(i).equals(with.get(0).get(i)))
                    && without.stream().allMatch(run -> run.get(i).equals(without.get(0).get(i)))
                    && !with.get(0).get(i).equals(without.get(0).get(i)));
  }

  /** What devices did in a scene with an old message. */
  private record Aired(List<Step> steps, Bytes old) {
    List<Long> counts() {
      List<Bytes> frames = steps.stream().flatMap(step -> step.broadcast().stream()).toList();
      return List.of(
          (long) frames.size(),
          frames.stream().filter(frame -> frame.contains(old)).count(),
          steps.stream().mapToLong(step -> step.sent().size()).sum(),
          steps.stream().mapToLong(step -> step.delivered().size()).sum());
    }
  }

  /** Devices hear old frames again and write anew, with or without a restart before that. */
  private Aired air(boolean restarts) {
    Network network = new Network(context);
    network.play(
        game -> {
          game.begin(Setup.of(ALICE, BOB, CAROL, EVE));
          game.link(CAROL, ALICE, BOB);
          game.link(EVE, ALICE);
          Recording old = game.intercept(ALICE, new Message(BOB, game.randomText()));
          int wait = game.turnRounds() + 4 * game.hopRounds() + game.view().survey().acceptRounds();
          game.run(wait);
          game.ask(ALICE, new Message(BOB, game.randomText()));
          for (Party party : List.of(ALICE, BOB, CAROL)) {
            if (restarts) {
              game.restart(party);
            }
            old.frames().forEach(frame -> game.inject(party, frame));
          }
          game.run(game.traits().setupSteps() + wait);
        });
    return new Aired(
        network.rounds.stream().flatMap(round -> round.steps().values().stream()).toList(),
        network
            .transcript()
            .posted()
            .get(0)
            .departure()
            .map(EventLog.Departure::ciphertext)
            .orElse(Bytes.EMPTY));
  }
}
