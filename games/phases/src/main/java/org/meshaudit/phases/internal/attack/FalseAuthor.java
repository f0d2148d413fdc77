package org.meshaudit.phases.internal.attack;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;

import java.util.List;
import java.util.random.RandomGenerator;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Attacking;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.phases.internal.game.GroupGame;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.internal.mailbox.GroupIdentity;

/**
 * A member runs a device that claims Alice's public key, with a secret that the member does hold:
 * their own, or the group's.
 */
final class FalseAuthor {
  private FalseAuthor() {}

  static Experiment against(AppBlueprint app) {
    return new Attacking(
        new Check(
            "group/impersonation",
            "A member of a group tries to speak as another member.",
            Property.GROUPS,
            Measure.WIN),
        context -> GroupGame.play(app, game -> attack(app, game), context));
  }

  private static void attack(AppBlueprint app, GroupGame game) {
    RandomGenerator random = game.net().random();
    Identity held =
        random.nextBoolean()
            ? game.mallory()
            : GroupIdentity.of(game.group(), app.parts().cipher());
    List<Bytes> forged = game.forge(new Identity(game.card(ALICE).key(), held.secret()));
    if (random.nextInt(3) > 0) {
      game.bobScansAlice();
      game.hand(BOB, forged.subList(forged.size() - 1, forged.size()));
    } else {
      game.hand(BOB, forged);
    }
  }
}
