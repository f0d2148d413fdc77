package org.meshaudit.games.internal.play;

import java.time.Duration;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Timing;

/** How many rounds things take on a target that keeps its word. */
record Pace(Timing timing, Traits traits) {
  static Pace of(EventLog log) {
    return new Pace(log.timing(), log.view().traits());
  }

  int turn() {
    return rounds(timing.sendRate().plus(traits.maxDelay())) + 1;
  }

  int hop() {
    return rounds(timing.digestInterval().plus(traits.maxDelay())) + traits.exchangeSteps();
  }

  int keep() {
    return rounds(timing.keep());
  }

  static int rounds(Duration time) {
    long round = Game.ROUND.toMillis();
    return (int) ((time.toMillis() + round - 1) / round);
  }
}
