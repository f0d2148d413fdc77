package org.meshaudit.adversaries.internal.learned;

import java.util.List;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;

/** One way of turning a view into numbers. */
interface Lens {
  /** All lenses, the plainest first: of equally good features, the first is reported. */
  List<Lens> ALL =
      List.of(
          new VolumeLens(),
          new TimingLens(),
          new EchoLens(),
          new RepeatLens(),
          new KeyLens(),
          new CurveLens(),
          new ContentLens());

  /** A row of features, which is equal to the same row of another view. */
  interface Row {
    /** Returns what the feature at {@code index} counts, as the subject of a sentence. */
    String describe(int index);
  }

  void look(View view, Sheet sheet);

  static List<Party> honest(View view) {
    return view.parties().stream().filter(Party::isHonest).toList();
  }

  /** Returns " in the phase 'name'", or nothing for the whole trial. */
  static String during(String phase) {
    return phase.isEmpty() ? "" : " in the phase '" + phase + "'";
  }

  /** Returns the whole trial, and the phase of a sighting if it has one. */
  static List<String> spans(Sighting seen) {
    return seen.phase().isEmpty() ? List.of("") : List.of("", seen.phase());
  }
}
