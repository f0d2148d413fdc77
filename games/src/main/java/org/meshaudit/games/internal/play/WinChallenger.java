package org.meshaudit.games.internal.play;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshaudit.games.strategy.SendingGame;

/** The challenger of a game that is won or lost. */
@FunctionalInterface
public interface WinChallenger {
  Trial play(Consumer<SendingGame> adversary, TrialContext context);

  /** Returns the game that a check id names, if it is won or lost. */
  static Optional<WinChallenger> of(String checkId) {
    Map<String, WinChallenger> games =
        Map.of(
            "mint",
            Mint.MINT,
            "replay",
            Mint.REPLAY,
            "delivery",
            Delivery.DELIVERY,
            "censorship",
            Delivery.CENSORSHIP,
            "expiry",
            new Expiry());
    return Optional.ofNullable(games.get(checkId.substring(0, Math.max(0, checkId.indexOf('/')))));
  }
}
