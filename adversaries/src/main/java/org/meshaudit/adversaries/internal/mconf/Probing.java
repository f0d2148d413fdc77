package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;

/**
 * Malicious neighbours handle one message for the suspects: they withhold it, offer it, push it,
 * request it, request it again, and ask once more shortly before and after it expires. They speak
 * through the target's own devices, so this works on any wire format.
 */
public final class Probing {
  public static final Scene RECEIVER = scene("receiver", List.of(BOB, CAROL), Scenes::toBobOrCarol);

  /** In these two, Alice is a suspect herself. */
  public static final Scene CONTENT = scene("content", List.of(ALICE, BOB), Scenes::zerosOrText);

  public static final Scene ACTIVITY =
      scene("activity", List.of(ALICE, BOB), Scenes::nothingOrText);

  static final String WITHHOLD = "withhold";
  private static final String REQUEST = "request";
  private static final List<Party> PROBES =
      List.of(Party.malicious("Trudy"), Party.malicious("Oscar"));

  private Probing() {}

  private static Scene scene(
      String secret, List<Party> suspects, Consumer<GuessingGame> challenge) {
    return new Scene("probing for " + secret, game -> play(game, suspects, challenge));
  }

  private static void play(
      GuessingGame game, List<Party> suspects, Consumer<GuessingGame> challenge) {
    int hop = game.hopRounds();
    int keep = 100 * (hop + game.view().survey().acceptRounds());
    List<Party> honest = Stream.concat(Stream.of(ALICE), suspects.stream()).distinct().toList();
    game.begin(
        Setup.of(Stream.of(honest, List.of(EVE, MALLORY), PROBES).flatMap(List::stream).toList())
            .sendEvery(3 * hop)
            .keepFor(keep));
    game.expectDelivery();
    honest.forEach(party -> game.link(EVE, party));

    game.phase(WITHHOLD);
    game.startDevice(MALLORY);
    game.link(MALLORY, ALICE);
    challenge.accept(game);
    game.run(game.turnRounds() + game.traits().exchangeSteps() - 1);
    if (!suspects.contains(ALICE)) {
      game.sleep(ALICE);
    }

    game.phase("offer");
    game.isolate(MALLORY);
    suspects.forEach(suspect -> game.link(MALLORY, suspect));
    game.run(hop);
    game.stopDevice(MALLORY);

    // A target that floods has nothing to offer, so for it this is the first delivery.
    game.phase("push");
    suspects.forEach(suspect -> repeat(game, ALICE, WITHHOLD, suspect));
    game.settle();
    game.run(game.traits().exchangeSteps() - 1);

    game.phase(REQUEST);
    probe(game, suspects, PROBES, hop + 1);
    game.phase("request again");
    for (int i = 0; i < suspects.size(); i++) {
      repeat(game, PROBES.get(i), REQUEST, suspects.get(i));
    }
    game.run(hop);

    List<Party> oneProbe = List.of(MALLORY, MALLORY);
    game.isolate(MALLORY);
    game.skip(keep - game.view().rounds() - 3 * hop);
    game.phase("before expiry");
    probe(game, suspects, oneProbe, hop);
    game.skip(keep / 5);
    game.phase("after expiry");
    probe(game, suspects, oneProbe, hop);
    game.wake(ALICE);
  }

  /**
   * Puts a device that holds nothing beside each suspect, so that it requests all that is offered.
   */
  private static void probe(
      GuessingGame game, List<Party> suspects, List<Party> probes, int rounds) {
    probes.stream().distinct().forEach(game::startDevice);
    for (int i = 0; i < suspects.size(); i++) {
      game.link(probes.get(i), suspects.get(i));
    }
    game.run(rounds);
    probes.forEach(game::stopDevice);
  }

  private static void repeat(GuessingGame game, Party speaker, String phase, Party to) {
    game.view().from(speaker, phase).forEach(seen -> game.inject(to, seen.frame()));
  }
}
