package org.meshaudit.adversaries.internal.phases;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.List;
import java.util.Map;
import org.meshaudit.games.internal.phases.Action;
import org.meshaudit.games.internal.phases.AppBlueprint;
import org.meshaudit.games.internal.phases.Guesses;
import org.meshaudit.games.internal.phases.KindsGame;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.stats.Measure;

/**
 * Mallory holds a group's key, and wants to know whether Alice invites Bob and, through him, Carol.
 * She tries the key on all that the two transmit.
 */
final class CuriousMember {
  private static final Check CHECK =
      new Check(
          "group/curious-member",
          "A malicious member tries to tell whether someone is invited and passes the invitation on.",
          Measure.GUESS);

  private CuriousMember() {}

  static Experiment against(AppBlueprint phases, Options options) {
    TellingBit guesser =
        new TellingBit("", "A malicious member told whether Bob had been invited to the group.");
    return new Guesses<>(
        CHECK.id(),
        KindsGame.against(phases, (game, coins) -> listen(game)),
        Map.of(CHECK, guesser),
        options);
  }

  private static void listen(KindsGame game) {
    game.trust(ALICE, BOB);
    game.trust(BOB, ALICE, CAROL);
    Action.Circle group = game.found("group", ALICE, MALLORY);

    game.phase("inviting");
    game.ask(ALICE, new Action.Nothing(), new Action.Invite(group, BOB, List.of(CAROL)));
    game.watch(ALICE, game.noticeTurns(), BOB);

    // One turn more than the delegation takes, for whatever joining may have set off.
    game.phase("delegating");
    game.watch(BOB, game.noticeTurns() + 1);
  }
}
