package org.meshaudit.phases.internal.attack;

import static org.meshaudit.phases.internal.game.LinkingGame.STRANGER;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Guessing;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.phases.internal.game.LinkingGame;
import org.meshaudit.protocol.Bytes;

/**
 * Looks for what a device has carried over distancing: its address, a message that it had queued, a
 * run of bytes that only it sent, or the phase of its turn.
 */
final class Linking {
  private static final Check CHECK =
      new Check(
          "distancing/linking",
          "Given two devices' traffic from before distancing, tries to recognise one of them afterwards.",
          Property.DISTANCING,
          Measure.GUESS);

  private Linking() {}

  static Experiment against(AppBlueprint app) {
    Guessing.Guess guess =
        new Guessing.Guess(
            view -> links(view, 1).size() > links(view, 0).size(),
            twins ->
                "The adversary recognised a device after it had distanced: "
                    + String.join(", and ", links(twins.one().view(), 1))
                    + ".");
    return new Guessing(CHECK.id(), LinkingGame.against(app), Map.of(CHECK, guess));
  }

  /** Returns what the stranger has in common with one suspect. */
  private static List<String> links(View view, int number) {
    Party suspect = LinkingGame.SUSPECTS.get(number);
    Set<Long> ownRuns = runs(view, suspect);
    ownRuns.removeAll(runs(view, LinkingGame.SUSPECTS.get(1 - number)));
    List<String> links = new ArrayList<>();
    if (view.note(suspect.name()).equals(view.note(STRANGER.name()))) {
      links.add("it kept its radio address");
    }
    if (view.receipts().stream()
        .anyMatch(receipt -> receipt.mail().text().equals(Bytes.of((byte) number)))) {
      links.add("it sent a message that was queued before");
    }
    if (!Collections.disjoint(ownRuns, runs(view, STRANGER))) {
      links.add("it sent bytes that only it had sent before");
    }
    if (turn(view, STRANGER).isPresent() && turn(view, STRANGER).equals(turn(view, suspect))) {
      links.add("its turn came at the same point of the period");
    }
    return links;
  }

  private static Set<Long> runs(View view, Party party) {
    Set<Long> runs = new HashSet<>();
    for (Sighting seen : view.from(party)) {
      ByteBuffer frame = seen.frame().asBuffer();
      IntStream.rangeClosed(0, frame.limit() - Long.BYTES)
          .forEach(at -> runs.add(frame.getLong(at)));
    }
    return runs;
  }

  /** A device that wakes takes a turn at once, so its last shows the phase. */
  private static Optional<Integer> turn(View view, Party party) {
    return view.messages().stream()
        .filter(seen -> seen.from().equals(party))
        .reduce((earlier, later) -> later)
        .map(seen -> seen.round() % LinkingGame.TURN);
  }
}
