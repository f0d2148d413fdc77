package org.meshaudit.games.internal.play;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.strategy.SendingGame;

/** The challenger of a game that is won or lost. */
@FunctionalInterface
public interface WinChallenger {
  /**
   * The end of a trial.
   *
   * @param win what happened, in plain words, if the adversary won
   * @param stranded whether the trial tested nothing
   */
  record Result(Transcript transcript, Optional<String> win, boolean stranded) {
    /** An abort outputs 0, as in the paper. */
    static Result aborted(Transcript transcript) {
      return new Result(transcript, Optional.empty(), false);
    }
  }

  Result play(OpenTarget arena, Consumer<SendingGame> adversary, Coins coins);

  /** Returns the game that a check id names, if it is won or lost. */
  static Optional<WinChallenger> of(String checkId) {
    Map<String, WinChallenger> games =
        Map.of(
            "mint",
            Mint.MINT,
            "replay",
            Mint.REPLAY,
            "delivery",
            new Delivery(),
            "expiry",
            new Expiry());
    return Optional.ofNullable(games.get(checkId.substring(0, Math.max(0, checkId.indexOf('/')))));
  }
}
