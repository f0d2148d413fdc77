package org.meshaudit.adversaries.internal.phases;

import java.util.List;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.phases.AppBlueprint;
import org.meshaudit.games.internal.phases.RecordingGame;
import org.meshaudit.games.internal.phases.Wins;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.protocol.Bytes;

/** Records a message, delivered or withheld, and plays it to Bob after he has distanced. */
final class Playback {
  private static final Check CHECK =
      new Check(
          "distancing/recording",
          "Plays a recording from one gathering to its receiver after distancing, or at the next.",
          Measure.WIN);

  private Playback() {}

  static Experiment against(AppBlueprint phases) {
    return new Wins(
        CHECK.id(), List.of(CHECK), unused -> RecordingGame.against(phases, Playback::attack));
  }

  private static void attack(RecordingGame game, Coins coins) {
    if (coins.nextBoolean()) {
      List<Bytes> recording = coins.nextBoolean() ? game.deliver() : game.record();
      game.bobDistances();
      game.replay(recording);
    } else {
      // Bob goes home first, so this message is newer than his distancing.
      game.bobDistances();
      List<Bytes> recording = game.record();
      game.nextGathering();
      game.replay(recording);
    }
  }
}
