package org.meshaudit.phases.internal.game;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/**
 * Mallory watches two devices, each of which then writes to her and distances before the message
 * leaves. Later she meets device b as a stranger, and wins by guessing b. A note under each party's
 * name has its radio address, and the text that waited is a suspect's number.
 */
public final class LinkingGame extends AppGame {
  /** The rounds of a turn, for which each device is watched. */
  public static final int TURN = 100;

  public static final List<Party> SUSPECTS = List.of(ALICE, BOB);
  public static final Party STRANGER = Party.honest("Stranger");

  private LinkingGame(AppBlueprint app, TrialContext context) {
    super(app, context);
  }

  public static TwoWorlds against(AppBlueprint app) {
    return (b, context) -> {
      LinkingGame game = new LinkingGame(app, context);
      Setup setup = Setup.of(ALICE, BOB, STRANGER, MALLORY).withDevice(MALLORY);
      game.play(setup.sendEvery(TURN).digestEvery(TURN), () -> game.meet(SUSPECTS.get(b ? 1 : 0)));
      View view = game.network.view();
      return game.end(
          Optional.empty(),
          Controls.unless(
              view.messages().stream().anyMatch(seen -> seen.from().equals(STRANGER)),
              "the stranger was not heard"));
    };
  }

  private void meet(Party chosen) {
    net().link(MALLORY, ALICE, BOB, STRANGER);
    for (Party suspect : SUSPECTS) {
      device(MALLORY).add(card(suspect));
      device(suspect).add(card(MALLORY));
      observe(suspect);
      act(
          suspect,
          "writes to Mallory",
          device -> device.send(card(MALLORY).key(), Bytes.of((byte) SUSPECTS.indexOf(suspect))));
    }
    net().run(coins.nextInt(TURN));
    act(chosen, "distances, and comes back as the stranger", device -> device.distance(now()));
    Collections.swap(session.devices, number(chosen), number(STRANGER));
    // Mallory's device holds nothing, so it asks for all that the stranger still offers.
    net().wake(MALLORY);
    observe(STRANGER);
    net().run(1);
  }

  private void observe(Party party) {
    net().note(party.name(), Bytes.utf8(device(party).address().toString()));
    watch(party, TURN);
  }
}
