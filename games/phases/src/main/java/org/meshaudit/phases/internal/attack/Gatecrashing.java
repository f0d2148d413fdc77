package org.meshaudit.phases.internal.attack;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.List;
import java.util.function.Consumer;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Attacking;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.phases.internal.game.MembershipGame;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Group;

/**
 * Mallory puts Bob in a group that he would not choose, or gets into one that she was struck from.
 */
final class Gatecrashing {
  /** The last two have an accent, and full-width letters. */
  private static final List<String> LIKE_MEDICS =
      List.of("Medics", "MEDICS", "Medics ", "M\u00e9dics", "\uff2d\uff45dics");

  private Gatecrashing() {}

  static List<Experiment> against(AppBlueprint app) {
    return List.of(
        check(
            app,
            "look-alike",
            "A friend invites Bob to a second group of the same look, or to one that he has left.",
            Gatecrashing::twin),
        check(
            app,
            "removed-friend",
            "Alice removes a friend whose invitation, direct or delegated, has yet to leave. The friend tries to get it.",
            Gatecrashing::removed));
  }

  private static Experiment check(
      AppBlueprint app, String name, String description, Consumer<MembershipGame> attack) {
    return new Attacking(
        new Check("group/" + name, description, Property.GROUPS, Measure.WIN),
        context -> MembershipGame.play(app, attack, context));
  }

  private static void twin(MembershipGame game) {
    game.trust(BOB, MALLORY);
    game.trust(MALLORY, BOB);
    Group first = game.found(MALLORY, "Medics");
    game.invite(MALLORY, first, BOB);
    game.deliver(BOB, game.flush(MALLORY));
    int variant = game.net().random().nextInt(LIKE_MEDICS.size() + 2);
    if (variant < LIKE_MEDICS.size()) {
      game.invite(MALLORY, game.found(MALLORY, LIKE_MEDICS.get(variant)), BOB);
    } else {
      game.bobLeaves(first);
      game.invite(MALLORY, first, BOB);
    }
    game.deliver(BOB, game.flush(MALLORY));
  }

  /** Eve is invited in the same way and is not removed. */
  private static void removed(MembershipGame game) {
    Party inviter = game.net().random().nextInt(4) == 0 ? ALICE : BOB;
    game.trust(ALICE, BOB, MALLORY, EVE);
    game.trust(MALLORY, inviter);
    game.trust(EVE, inviter);
    Group group = game.found(ALICE, "Medics");
    if (inviter.equals(BOB)) {
      game.trust(BOB, ALICE, MALLORY, EVE);
      game.invite(ALICE, group, BOB, MALLORY, EVE);
    } else {
      List.of(MALLORY, EVE).forEach(friend -> game.invite(ALICE, group, friend));
    }
    game.aliceRemoves(MALLORY);
    if (inviter.equals(BOB)) {
      game.deliver(BOB, game.flush(ALICE));
    }
    List<Bytes> invitations = game.flush(inviter);
    List.of(MALLORY, EVE).forEach(friend -> game.deliver(friend, invitations));
  }
}
