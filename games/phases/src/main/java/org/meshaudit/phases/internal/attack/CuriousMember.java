package org.meshaudit.phases.internal.attack;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.List;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Learning;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.phases.internal.game.Action;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.phases.internal.game.KindsGame;

/**
 * Mallory holds a group's key, and wants to know whether Alice invites Bob and, through him, Carol.
 * She tries the key on all that the two transmit.
 */
final class CuriousMember {
  /** With this many more challenges in a trial, the learner soon sees a bias of epsilon. */
  private static final int REPEATS = 16;

  private CuriousMember() {}

  static Experiment against(AppBlueprint app) {
    return new Learning(
        new Check(
            "group/curious-member",
            "A malicious member tries to tell whether someone is invited and passes the invitation on.",
            Property.GROUPS,
            Measure.GUESS),
        KindsGame.against(app, Setup.of(ALICE, BOB, CAROL, MALLORY), CuriousMember::listen),
        List.of(),
        b -> b ? "Bob is invited to the group" : "nobody is invited");
  }

  private static void listen(KindsGame game) {
    int notice = KindsGame.TURN * game.noticeTurns();
    game.net().link(MALLORY, ALICE, BOB);
    game.trust(ALICE, BOB);
    game.trust(BOB, ALICE, CAROL);
    Action.Circle group = game.found("group", ALICE, MALLORY);
    game.net().phase("inviting");
    game.ask(ALICE, new Action.Nothing(), new Action.Invite(group, BOB, List.of(CAROL)));
    game.hand(BOB, game.watch(ALICE, notice));
    // Longer than the delegation takes, for whatever joining may have set off.
    game.net().phase("delegating");
    game.watch(BOB, 2 * notice + KindsGame.TURN);
    game.net().phase("inviting again");
    for (int i = 0; i < REPEATS; i++) {
      game.ask(ALICE, new Action.Nothing(), new Action.Invite(group, BOB, List.of()));
    }
    game.watch(ALICE, REPEATS * notice);
  }
}
