package org.meshaudit.adversaries.internal.phases;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshaudit.games.internal.phases.AppBlueprint;
import org.meshaudit.games.internal.phases.Guesses;
import org.meshaudit.games.internal.phases.LinkingGame;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.stats.Measure;

/**
 * Looks for what a device has carried over distancing: its address, a message that it had queued, a
 * run of bytes that only it sent, or the phase of its turn.
 */
final class Linking {
  private static final Check CHECK =
      new Check(
          "distancing/linking",
          "Given two devices' traffic from before distancing, tries to recognise one of them afterwards.",
          Measure.GUESS);

  private static final int RUN_BYTES = 8;

  private Linking() {}

  static Experiment against(AppBlueprint phases, Options options) {
    Guesses.Guess<LinkingGame.Seen> guess =
        new Guesses.Guess<>(seen -> links(seen, 1).size() > links(seen, 0).size(), Linking::tell);
    Guesses.Guesser<LinkingGame.Seen> untrained = training -> guess;
    return new Guesses<>(
        CHECK.id(), LinkingGame.against(phases), Map.of(CHECK, untrained), options);
  }

  /** Returns what the device after distancing has in common with one from before. */
  private static List<String> links(LinkingGame.Seen seen, int device) {
    LinkingGame.Watched before = seen.before().get(device);
    LinkingGame.Watched after = seen.after();
    Set<Long> ownRuns = runs(before);
    ownRuns.removeAll(runs(seen.before().get(1 - device)));
    List<String> links = new ArrayList<>();
    if (before.address().equals(after.address())) {
      links.add("it kept its radio address");
    }
    if (after.letters().contains(seen.unsent().get(device))) {
      links.add("it sent a message that was queued before");
    }
    if (!Collections.disjoint(ownRuns, runs(after))) {
      links.add("it sent bytes that only it had sent before");
    }
    if (turn(after).isPresent() && turn(after).equals(turn(before))) {
      links.add("its turn came at the same point of the period");
    }
    return links;
  }

  private static Set<Long> runs(LinkingGame.Watched watched) {
    Set<Long> runs = new HashSet<>();
    for (LinkingGame.Heard heard : watched.frames()) {
      ByteBuffer frame = heard.frame().asBuffer();
      IntStream.rangeClosed(0, frame.limit() - RUN_BYTES)
          .forEach(at -> runs.add(frame.getLong(at)));
    }
    return runs;
  }

  /** A message is the longest frame. */
  private static Optional<Long> turn(LinkingGame.Watched watched) {
    return watched.frames().stream()
        .min(
            Comparator.comparingInt((LinkingGame.Heard heard) -> -heard.frame().length())
                .thenComparingLong(LinkingGame.Heard::step))
        .map(heard -> heard.step() % LinkingGame.STEPS);
  }

  private static String tell(Guesses.Twins<LinkingGame.Seen> twins) {
    return "The adversary recognised a device after it had distanced: "
        + String.join(", and ", links(twins.one(), 1))
        + ".";
  }
}
