package org.meshaudit.phases.internal.attack;

import static org.meshaudit.games.strategy.Party.BOB;

import java.util.List;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Attacking;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.phases.internal.game.RecordingGame;
import org.meshaudit.protocol.Bytes;

/** Records a message, delivered or withheld, and plays it to Bob after he has distanced. */
final class Playback {
  private Playback() {}

  static Experiment against(AppBlueprint app) {
    return new Attacking(
        new Check(
            "distancing/recording",
            "Plays a recording from one gathering to its receiver after distancing, or at the next.",
            Property.DISTANCING,
            Measure.WIN),
        context -> RecordingGame.play(app, Playback::attack, context));
  }

  private static void attack(RecordingGame game) {
    int variant = game.net().random().nextInt(4);
    if (variant < 2) {
      // Bob goes home first, so this message is newer than his distancing.
      game.bobDistances();
    }
    List<Bytes> recording = game.record();
    if (variant == 3) {
      game.hand(BOB, recording);
    }
    if (variant < 2) {
      game.nextGathering();
    } else {
      game.bobDistances();
    }
    game.replay(recording);
  }
}
