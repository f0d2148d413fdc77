package org.meshaudit.adversaries.internal.phases;

import java.util.List;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.phases.AppBlueprint;
import org.meshaudit.games.internal.phases.Handset;
import org.meshaudit.games.internal.phases.IntroductionGame;
import org.meshaudit.games.internal.phases.Wins;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.PublicKey;

/** Mallory, whom Alice has scanned, tries each way to get a key into Alice's contacts. */
final class FalseIntroductions {
  private static final List<Check> CHECKS =
      List.of(
          new Check(
              "introduction/unpermitted",
              "A friend who is not allowed to introduce tries to.",
              Measure.WIN),
          new Check(
              "introduction/hop-limit",
              "A chain of introductions tries to pass the hop limit.",
              Measure.WIN),
          new Check(
              "introduction/replacement",
              "An introduction tries to take the name of a key that was scanned in person.",
              Measure.WIN));

  /** The last is in full-width letters. */
  private static final List<String> LIKE_BOB = List.of("Bob", "bob", "Bob ", "\uff22\uff4f\uff42");

  private FalseIntroductions() {}

  static Experiment against(AppBlueprint phases) {
    return new Wins(
        "phases/introductions",
        CHECKS,
        unused -> IntroductionGame.against(phases, (game, coins) -> attack(phases, game, coins)));
  }

  private static void attack(AppBlueprint phases, IntroductionGame game, Coins coins) {
    Handset mallory = new Handset(phases, coins.fork("Mallory"));
    Handset eve = new Handset(phases, coins.fork("Eve"));
    PublicKey puppet = phases.identity(coins).publicKey();
    game.scan(mallory.card("Mallory"));
    game.scan(new ContactCard("Bob", phases.identity(coins).publicKey()));

    game.introduce(mallory, eve.card("Eve"));

    game.permit(mallory.key());
    game.introduce(mallory, new ContactCard(LIKE_BOB.get(coins.nextInt(LIKE_BOB.size())), puppet));

    game.introduce(mallory, eve.card("Eve"));
    game.permit(eve.key());
    game.introduce(eve, new ContactCard("Trent", puppet));
  }
}
