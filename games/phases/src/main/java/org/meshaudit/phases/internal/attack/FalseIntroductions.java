package org.meshaudit.phases.internal.attack;

import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.List;
import java.util.function.Consumer;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.run.Attacking;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.phases.internal.game.IntroductionGame;
import org.meshaudit.phases.internal.game.IntroductionGame.Goal;
import org.meshaudit.protocol.ContactCard;

/** Mallory, whom Alice has scanned, tries each way to get a key into Alice's contacts. */
final class FalseIntroductions {
  /** The last is in full-width letters. */
  private static final List<String> LIKE_BOB = List.of("Bob", "bob", "Bob ", "\uff22\uff4f\uff42");

  private FalseIntroductions() {}

  static List<Experiment> against(AppBlueprint app) {
    return List.of(
        check(
            app,
            "private-name",
            "A friend looks in an introduction for the introducer's private name of the contact.",
            Goal.PRIVATE_NAME,
            IntroductionGame::aliceIntroducesEve),
        check(
            app,
            "unpermitted",
            "A friend who is not allowed to introduce tries to.",
            Goal.UNPERMITTED,
            game -> {
              game.introduce(MALLORY, game.card(EVE));
              game.permit(MALLORY);
              game.introduce(MALLORY, game.card(EVE));
            }),
        check(
            app,
            "hop-limit",
            "A chain of introductions tries to pass the hop limit.",
            Goal.TOO_FAR,
            game -> {
              game.permit(MALLORY);
              game.introduce(MALLORY, game.card(EVE));
              game.permit(EVE);
              game.introduce(EVE, madeUp(app, game, "Trent"));
            }),
        check(
            app,
            "replacement",
            "An introduction tries to take the name of a key that was scanned in person.",
            Goal.REPLACED,
            game -> {
              game.scan(madeUp(app, game, "Bob"));
              game.permit(MALLORY);
              game.introduce(
                  MALLORY,
                  new ContactCard(
                      LIKE_BOB.get(game.net().random().nextInt(LIKE_BOB.size())),
                      game.card(EVE).key()));
              game.introduce(MALLORY, game.card(EVE));
            }));
  }

  private static Experiment check(
      AppBlueprint app,
      String name,
      String description,
      Goal goal,
      Consumer<IntroductionGame> attack) {
    Consumer<IntroductionGame> scan = game -> game.scan(game.card(MALLORY));
    return new Attacking(
        new Check("introduction/" + name, description, Property.INTRODUCTIONS, Measure.WIN),
        context -> IntroductionGame.play(app, goal, scan.andThen(attack), context));
  }

  private static ContactCard madeUp(AppBlueprint app, IntroductionGame game, String name) {
    return new ContactCard(
        name, app.identity(Coins.of(game.net().random().nextLong())).publicKey());
  }
}
