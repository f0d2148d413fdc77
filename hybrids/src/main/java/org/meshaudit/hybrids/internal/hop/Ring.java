package org.meshaudit.hybrids.internal.hop;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Learning;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;

/**
 * The check of each hop, in a scene in which every hop changes something. Each user in turn writes
 * to the next user if b = 0, and mostly to the previous one if b = 1. Eve hears them all, and gives
 * Alice's first message to both of its possible receivers.
 */
public final class Ring {
  static final List<Party> HONEST = List.of(ALICE, BOB, CAROL);
  static final Scene SCENE = new Scene("ring", Ring::play);
  private static final int MESSAGES = 6;

  private Ring() {}

  public static List<Experiment> experiments(Profile profile) {
    List<Experiment> experiments =
        new ArrayList<>(
            List.of(
                learning(Hop.FIRST, "their texts, or zeros, to the receivers of b = 0"),
                learning(Hop.SECOND, "zeros to the receivers of b = 0, or to those of b = 1"),
                learning(Hop.THIRD, "zeros, or their texts, to the receivers of b = 1")));
    for (int gamma = 1; profile == Profile.RELEASE && gamma <= HONEST.size(); gamma++) {
      experiments.add(
          learning(Hop.inner(HONEST, gamma), "texts, or zeros, to " + HONEST.get(gamma - 1)));
    }
    return experiments;
  }

  private static Experiment learning(Hop hop, String change) {
    Check check =
        new Check(
            ("hybrid/" + hop.fromName() + "-" + hop.toName()).toLowerCase(Locale.ROOT),
            hop.name()
                + ": three users send "
                + change
                + ". Eve learns from labelled trials to tell which, and is scored on fresh ones.",
            hop.assumption().property(),
            Measure.GUESS);
    return new Learning(
        check,
        hop.against(SCENE),
        List.of(),
        b -> "the hybrid is " + (b ? hop.toName() : hop.fromName()));
  }

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, CAROL, EVE).sendEvery(2).digestEvery(8));
    game.link(EVE, ALICE, BOB, CAROL);
    game.sleep(ALICE, BOB, CAROL);
    for (int i = 0; i < HONEST.size(); i++) {
      Party sender = HONEST.get(i);
      Party next = HONEST.get((i + 1) % HONEST.size());
      Party previous = HONEST.get((i + 2) % HONEST.size());
      game.phase(sender + " writes");
      game.wake(sender);
      for (int message = 0; message < MESSAGES; message++) {
        game.ask(
            sender,
            new Message(next, game.randomText()),
            new Message(message == 1 ? next : previous, game.randomText()));
      }
      game.run(MESSAGES * (game.turnRounds() - 1));
      game.sleep(sender);
    }
    game.phase("deliver");
    game.view().messages(ALICE, ALICE + " writes").stream()
        .limit(1)
        .forEach(frame -> List.of(BOB, CAROL).forEach(to -> game.inject(to, frame)));
    game.settle();
    game.run(1);
  }
}
