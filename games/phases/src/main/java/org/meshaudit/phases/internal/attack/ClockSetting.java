package org.meshaudit.phases.internal.attack;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.time.Duration;
import java.util.Map;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Guessing;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.phases.internal.game.SecretGame;

/** Eve sets one user's clock, as a false time server can, and looks for the radio that changes. */
final class ClockSetting {
  private static final Check CHECK =
      new Check(
          "distancing/clock-setting",
          "Sets the clock of one of two devices back or forward by up to two years, and tries to tell which from their traffic.",
          Property.DISTANCING,
          Measure.GUESS);
  private static final int TURN = 6;
  private static final int MOST_DOUBLINGS = 26;
  private static final String AFTER = "after";

  private ClockSetting() {}

  static Experiment against(AppBlueprint app) {
    Guessing.Guess guess =
        new Guessing.Guess(
            view -> weight(view, BOB) < weight(view, ALICE),
            "The device whose clock was set sent more or less than the other, or at other times.");
    Setup setup = Setup.of(ALICE, BOB, EVE).sendEvery(TURN);
    return new Guessing(
        CHECK.id(), SecretGame.against(app, setup, ClockSetting::play), Map.of(CHECK, guess));
  }

  private static void play(SecretGame game) {
    Game net = game.net();
    net.link(EVE, ALICE, BOB);
    // No clock may be set to before 1970.
    net.skip(10 << MOST_DOUBLINGS);
    net.wake(ALICE, BOB);
    net.run(2 * TURN);
    long seconds = 1L << net.random().nextInt(MOST_DOUBLINGS + 1);
    game.setClockOfEither(
        ALICE, BOB, Duration.ofSeconds(net.random().nextBoolean() ? seconds : -seconds));
    net.phase(AFTER);
    net.run(TURN);
  }

  /** Weighs each frame by its round, so that a turn that has moved counts too. */
  private static int weight(View view, Party party) {
    return view.from(party, AFTER).stream()
        .mapToInt(seen -> seen.round() * seen.frame().length())
        .sum();
  }
}
