package org.meshaudit.hybrids.internal.hop;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Guessing;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;

/** A black-box check for each hop, on a scene in which every hop changes something. */
public final class HopChecks {
  private static final List<Party> HONEST = List.of(ALICE, BOB, CAROL);

  /** Training takes this many pairs of trials, divided by epsilon. */
  private static final double TRAINING = 4;

  private HopChecks() {}

  public static List<Experiment> of(Options options) {
    List<Experiment> all = new ArrayList<>();
    all.add(measure(Hop.FIRST, "their texts, or zeros, to the receivers of b = 0", options));
    all.add(measure(Hop.SECOND, "zeros to the receivers of b = 0, or to those of b = 1", options));
    all.add(measure(Hop.THIRD, "zeros, or their texts, to the receivers of b = 1", options));
    if (options.profile() == Profile.RELEASE) {
      for (int gamma = 1; gamma <= HONEST.size(); gamma++) {
        String change = "their texts, or zeros, to " + HONEST.get(gamma - 1);
        all.add(measure(Hop.inner(HONEST, gamma), change, options));
      }
    }
    return all;
  }

  private static Experiment measure(Hop hop, String change, Options options) {
    String name = (hop.fromName() + "-" + hop.toName()).toLowerCase(Locale.ROOT);
    Check check =
        new Check(
            "hybrid/" + name,
            hop.name()
                + ": three users send "
                + change
                + ". Eve learns from labelled trials to tell which, and is scored on fresh ones.",
            Measure.GUESS);
    Scene scene = new Scene(name, HopChecks::play);
    int pairs = (int) Math.ceil(TRAINING / options.epsilonOf(check));
    return new Guessing(
        Mconf.MCONF,
        scene,
        hop.from(),
        hop.to(),
        Map.of(check, new HopLearner(check.id(), check.description(), scene, hop, pairs)),
        options);
  }

  /**
   * Each user writes twice: to the next user both times if b = 0, and first to the previous one if
   * b = 1. Eve hears them all, and gives Alice's first message to both of its possible receivers.
   */
  static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, CAROL, EVE));
    game.link(EVE, ALICE, BOB, CAROL);
    for (int i = 0; i < HONEST.size(); i++) {
      Party next = HONEST.get((i + 1) % HONEST.size());
      Party previous = HONEST.get((i + 2) % HONEST.size());
      for (Party ifOne : List.of(previous, next)) {
        game.ask(
            HONEST.get(i),
            new Message(next, game.randomText()),
            new Message(ifOne, game.randomText()));
      }
    }
    game.phase("record");
    game.run(game.turnRounds() - 1);
    game.phase("deliver");
    for (Sighting seen : game.view().from(ALICE)) {
      game.inject(BOB, seen.frame());
      game.inject(CAROL, seen.frame());
    }
    game.run(game.turnRounds());
  }
}
