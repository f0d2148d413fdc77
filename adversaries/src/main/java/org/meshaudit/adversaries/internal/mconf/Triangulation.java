package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/**
 * The paper's attack on broadcast bubbles. It uses when each watcher first hears a message, and
 * which watchers it never reaches, but not who broadcast it.
 *
 * <pre>
 *          Alice
 *            |
 * West - Bob - Proxy - Carol - East
 *            |
 *          Middle
 * </pre>
 */
public final class Triangulation implements Distinguisher {
  private static final Party PROXY = Party.honest("Proxy");
  private static final List<Party> WATCHERS =
      List.of(Party.malicious("West"), Party.malicious("Middle"), Party.malicious("East"));
  private static final List<Party> CENTRES = List.of(BOB, PROXY, CAROL);

  @Override
  public String id() {
    return "mconf/triangulation";
  }

  @Override
  public String description() {
    return "Alice writes to Bob or to Carol, who share a proxy. Three watchers find where each wave of traffic starts from its arrival rounds, and take the busier centre for the receiver.";
  }

  @Override
  public Scene scene() {
    return new Scene("triangulation", Triangulation::play);
  }

  private static void play(GuessingGame game) {
    int period = 2 * game.hopRounds() + 4;
    game.begin(
        Setup.of(Stream.of(List.of(ALICE), CENTRES, WATCHERS).flatMap(List::stream).toList())
            .sendEvery(period));
    game.expectDelivery();
    game.link(PROXY, ALICE, BOB, CAROL);
    for (int i = 0; i < WATCHERS.size(); i++) {
      game.link(WATCHERS.get(i), CENTRES.get(i));
    }
    game.run(game.traits().settleSteps());
    Scenes.toBobOrCarol(game);
    game.run(Scenes.turn(game) + period - 1);
    game.settle();
  }

  @Override
  public boolean guess(View view) {
    Map<Bytes, int[]> arrivals = new HashMap<>();
    for (Sighting seen :
        view.sightings().stream().filter(each -> view.survey().isMessage(each.frame())).toList()) {
      int[] rounds =
          arrivals.computeIfAbsent(
              view.survey().ciphertext(seen.frame()),
              mark -> WATCHERS.stream().mapToInt(unreached -> view.rounds() + 1).toArray());
      seen.heardBy().stream()
          .map(WATCHERS::indexOf)
          .forEach(watcher -> rounds[watcher] = Math.min(rounds[watcher], seen.round()));
    }
    List<Party> centres = arrivals.values().stream().map(Triangulation::centre).toList();
    return Collections.frequency(centres, CAROL) > Collections.frequency(centres, BOB);
  }

  /** Returns the place whose distances to the watchers best explain the arrivals. */
  private static Party centre(int[] arrivals) {
    int first = IntStream.of(arrivals).min().orElseThrow();
    ToIntFunction<Party> misfit =
        place ->
            IntStream.range(0, arrivals.length)
                .map(
                    watcher ->
                        Math.abs(
                            arrivals[watcher] - first - Math.abs(watcher - CENTRES.indexOf(place))))
                .sum();
    return Stream.of(PROXY, BOB, CAROL).min(Comparator.comparingInt(misfit)).orElseThrow();
  }
}
