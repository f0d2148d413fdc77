package org.meshaudit.phases.internal.attack;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.List;
import java.util.function.Function;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Learning;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.phases.internal.game.Action;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.phases.internal.game.KindsGame;
import org.meshaudit.protocol.Bytes;

/** Eve listens while Alice sends a special kind of message, or something ordinary, many times. */
final class Outsider {
  private static final int QUERIES = 16;

  private Outsider() {}

  static List<Experiment> against(AppBlueprint app) {
    return List.of(
        cover(
            app,
            "group/message-cover",
            Property.GROUPS,
            "a group message",
            1,
            group -> new Action.ToGroup(group, Bytes.repeat(1, 16))),
        cover(
            app,
            "group/invitation-cover",
            Property.GROUPS,
            "an invitation",
            1,
            group -> new Action.Invite(group, BOB, List.of())),
        cover(
            app,
            "introduction/cover",
            Property.INTRODUCTIONS,
            "an introduction",
            2,
            group -> new Action.Introduce(BOB, CAROL)));
  }

  private static Experiment cover(
      AppBlueprint app,
      String id,
      Property property,
      String kind,
      int notices,
      Function<Action.Circle, Action> special) {
    TwoWorlds worlds =
        KindsGame.against(
            app,
            Setup.of(ALICE, BOB, CAROL, EVE),
            game -> {
              game.net().link(EVE, ALICE);
              game.trust(ALICE, BOB, CAROL);
              Action action = special.apply(game.found("group", ALICE));
              Action ordinary =
                  game.net().random().nextBoolean()
                      ? new Action.Direct(BOB, game.net().randomBytes(16))
                      : new Action.Nothing();
              for (int i = 0; i < QUERIES / notices; i++) {
                game.ask(ALICE, ordinary, action);
              }
              // Two notices more, for the announcements that go between messages to a group.
              game.watch(
                  ALICE,
                  KindsGame.TURN
                      * game.noticeTurns()
                      * (QUERIES + (action instanceof Action.ToGroup ? 2 : 0)));
            });
    Check check =
        new Check(
            id,
            "An outsider tries to tell " + kind + " from a direct message or a dummy.",
            property,
            Measure.GUESS);
    return new Learning(
        check, worlds, List.of(), b -> "Alice sends " + (b ? kind : "a direct message or a dummy"));
  }
}
