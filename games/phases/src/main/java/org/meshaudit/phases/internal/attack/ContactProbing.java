package org.meshaudit.phases.internal.attack;

import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Guessing;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.phases.internal.game.SecretGame;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;

/**
 * Mallory may delegate to Bob, and wants to know whether Carol is his contact. She asks him to
 * invite Carol and herself, and compares what comes back with the same request for a stranger.
 */
final class ContactProbing {
  private static final Check CHECK =
      new Check(
          "group/contact-probing",
          "A friend who may delegate invitations tries to tell whether a key is among Bob's contacts.",
          Property.GROUPS,
          Measure.GUESS);
  private static final Party STRANGER = Party.honest("Stranger");

  private ContactProbing() {}

  static Experiment against(AppBlueprint app) {
    Guessing.Guess guess =
        new Guessing.Guess(
            view -> !view.note(CAROL.name()).equals(view.note(STRANGER.name())),
            "What Mallory gets back from a delegated invitation tells her whether Carol is among Bob's contacts.");
    Setup setup = Setup.of(BOB, CAROL, STRANGER, MALLORY).withDevice(MALLORY).sendEvery(1);
    return new Guessing(
        CHECK.id(), SecretGame.against(app, setup, ContactProbing::play), Map.of(CHECK, guess));
  }

  private static void play(SecretGame game) {
    game.net().link(MALLORY, BOB);
    game.trust(BOB, MALLORY);
    game.trust(MALLORY, BOB);
    game.mayKnow(BOB, CAROL);
    Group group = new Group("g", Secret.of(game.net().randomBytes(32).toArray()));
    game.own(MALLORY).join(group);
    int herPlace = game.net().random().nextInt(2);
    for (Party suspect : List.of(STRANGER, CAROL)) {
      List<PublicKey> list = new ArrayList<>(List.of(game.card(suspect).key()));
      list.add(herPlace, game.card(MALLORY).key());
      game.own(MALLORY).invite(group, game.card(BOB).key(), list.toArray(PublicKey[]::new));
      int turns = game.own(MALLORY).waiting();
      game.handInvitation(BOB, game.flush(MALLORY));
      // The messages of each turn, and what her own device makes of them.
      List<Object> answers = new ArrayList<>();
      for (int turn = 0; turn < list.size() * turns; turn++) {
        List<Bytes> frames = game.watch(BOB, 1);
        answers.addAll(List.of(frames.size(), game.hand(MALLORY, frames)));
      }
      game.net().note(suspect.name(), Bytes.utf8(answers.toString()));
    }
  }
}
