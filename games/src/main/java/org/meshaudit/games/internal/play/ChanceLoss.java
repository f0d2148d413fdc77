package org.meshaudit.games.internal.play;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.SendingGame;

/**
 * Tells a censor's work from a mesh that loses messages now and then. Such a mesh often delivers in
 * one replay without her, so her attack is played on other devices, each time with and without her,
 * until it has clearly lost more.
 */
public final class ChanceLoss {
  /** Enough for an attack that works on one set of devices in 20. */
  public static final int MOST_PAIRS = 400;

  /** The chance that a loss which is not her doing is confirmed. */
  private static final double ALPHA = 1e-3;

  private ChanceLoss() {}

  /** Returns why a win in censorship is not to be believed, if it is not. */
  public static Optional<String> doubt(
      SecurityGame game, Consumer<SendingGame> adversary, TrialContext won, int mostPairs) {
    if (!game.equals(Delivery.CENSORSHIP.game())) {
      return Optional.empty();
    }
    Tally tally = Tally.EMPTY;
    while (isWorthMore(tally, mostPairs)) {
      int pair = (int) tally.samples() + 1;
      tally =
          tally.plus(
              Tally.of(
                  pair, Delivery.contrast(adversary, won.withOtherDevices(pair)), Effort.NONE));
      if (tally.up() > tally.down() && tally.showsAdvantage(ALPHA)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "A message was lost beside the attacker, but that may be chance: in %,d more pairs of trials more were lost with her %,d times, and more without her %,d times.",
            tally.samples(),
            tally.up(),
            tally.down()));
  }

  /** An attack that has only ever done harm gets the most pairs, whatever they cost. */
  private static boolean isWorthMore(Tally tally, int mostPairs) {
    return tally.down() == 0
        ? tally.samples() < (tally.up() > 0 ? MOST_PAIRS : mostPairs)
        : tally.samples() < mostPairs && (tally.down() < 3 || 2 * tally.down() < tally.up());
  }
}
