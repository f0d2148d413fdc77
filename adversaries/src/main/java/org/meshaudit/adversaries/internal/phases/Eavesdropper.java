package org.meshaudit.adversaries.internal.phases;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.List;
import java.util.Map;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.phases.Action;
import org.meshaudit.games.internal.phases.AppBlueprint;
import org.meshaudit.games.internal.phases.Guesses;
import org.meshaudit.games.internal.phases.KindsGame;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.protocol.Bytes;

/** An outsider listens while Alice sends each special kind of message, or something ordinary. */
final class Eavesdropper {
  private static final String GROUP = "group message";
  private static final String INVITATION = "invitation";
  private static final String INTRODUCTION = "introduction";

  private Eavesdropper() {}

  static Experiment against(AppBlueprint phases, Options options) {
    return new Guesses<>(
        "phases/outsider",
        KindsGame.against(phases, Eavesdropper::listen),
        Map.of(
            check("group/message-cover", "a group message"), guesser(GROUP),
            check("group/invitation-cover", "an invitation"), guesser(INVITATION),
            check("introduction/cover", "an introduction"), guesser(INTRODUCTION)),
        options);
  }

  private static void listen(KindsGame game, Coins coins) {
    game.trust(ALICE, BOB, CAROL);
    Action.Circle group = game.found("group", ALICE);
    Bytes text = Coins.bytes(coins, 16);
    Action ordinary = coins.nextBoolean() ? new Action.Direct(BOB, text) : new Action.Nothing();

    game.phase(GROUP);
    game.ask(ALICE, ordinary, new Action.ToGroup(group, text));
    game.watch(ALICE, game.noticeTurns() + 1);

    game.phase(INVITATION);
    game.ask(ALICE, ordinary, new Action.Invite(group, BOB, List.of()));
    game.watch(ALICE, game.noticeTurns());

    game.phase(INTRODUCTION);
    game.ask(ALICE, ordinary, new Action.Introduce(BOB, CAROL));
    game.watch(ALICE, 2 * game.noticeTurns());
  }

  private static Check check(String id, String kind) {
    return new Check(
        id,
        "An outsider tries to tell " + kind + " from a direct message or a dummy.",
        Measure.GUESS);
  }

  private static TellingBit guesser(String phase) {
    return new TellingBit(
        phase, "An outsider told Alice's " + phase + " from a direct message or a dummy.");
  }
}
