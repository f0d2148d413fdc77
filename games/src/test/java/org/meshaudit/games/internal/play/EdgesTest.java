package org.meshaudit.games.internal.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.rules.Graph;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Letter;

/** Rules of the challengers that an ordinary trial never leans on. */
class EdgesTest {
  private static final TrialContext SOUND = Rigged.changing(activity -> activity);

  @Test
  void honestKeysComeFromTheChallengersCoinsAndMaliciousOnesFromTheAdversarys() {
    View first = setUp(1, 1);
    View otherAdversary = setUp(1, 2);
    View otherChallenger = setUp(2, 1);
    assertThat(first.key(ALICE))
        .isEqualTo(otherAdversary.key(ALICE))
        .isNotEqualTo(otherChallenger.key(ALICE));
    assertThat(first.key(MALLORY))
        .isEqualTo(otherChallenger.key(MALLORY))
        .isNotEqualTo(otherAdversary.key(MALLORY));
  }

  @Test
  void aGoodPathIsFoundWhateverTheOrderInWhichItsLinksWereMade() {
    Party dave = Party.honest("Dave");
    Graph line =
        Graph.EMPTY
            .with(Graph.Edge.of(CAROL, dave))
            .with(Graph.Edge.of(BOB, CAROL))
            .with(Graph.Edge.of(ALICE, BOB));
    Graph reversed =
        Graph.EMPTY
            .with(Graph.Edge.of(ALICE, BOB))
            .with(Graph.Edge.of(BOB, CAROL))
            .with(Graph.Edge.of(CAROL, dave));

    assertThat(new GoodPaths(List.of(line), 3).due(ALICE, 1, dave)).isEqualTo(10);
    assertThat(new GoodPaths(List.of(reversed), 3).due(dave, 1, ALICE)).isEqualTo(10);
  }

  @Test
  void aMessageThatIsOnTheAirOnlyAsItLeavesIsSeenAndOtherFramesAreNotIt() {
    assertThat(expiry(Map.of(1, whole -> whole)))
        .matches(result -> result.win().isEmpty() && result.counts());
    assertThat(
            expiry(Map.of(1, whole -> whole, 10, whole -> Bytes.repeat(0, whole.length()))).win())
        .isEmpty();
  }

  @Test
  void aMessageLingersOnlyIfAllThatWentOutOfItDoes() {
    assertThat(expiry(Map.of(1, whole -> whole, 10, whole -> whole)).win()).isPresent();
    assertThat(expiry(Map.of(1, whole -> whole.slice(0, 16), 10, whole -> whole.slice(0, 8))).win())
        .isEmpty();
    assertThat(
            expiry(Map.of(1, whole -> whole.slice(0, 16), 10, whole -> whole.slice(0, 16))).win())
        .isPresent();
  }

  @Test
  void aMessageMustBeSeenByItsDeadlineToBeWatched() {
    assertThat(expiry(Map.of(9, whole -> whole)).stranded()).isEmpty();
    assertThat(expiry(Map.of(10, whole -> whole)).stranded()).isPresent();
  }

  @Test
  void anotherMessageThatArrivesDoesNotCarryTheChallenge() {
    Scene scene =
        new Scene(
            "test",
            game -> {
              game.begin(Setup.of(ALICE, BOB, CAROL));
              game.expectDelivery();
              game.link(ALICE, BOB);
              Message toBob = new Message(BOB, game.text(1));
              game.ask(ALICE, toBob, toBob);
              game.ask(ALICE, new Message(CAROL, game.text(1)), new Message(CAROL, game.text(2)));
              game.run(2 * game.turnRounds());
            });

    Trial played = Mconf.MCONF.play(scene, World.ZERO, SOUND);

    assertThat(played.transcript().accepted()).hasSize(1);
    assertThat(played.stranded()).isPresent();
  }

  private static View setUp(long challenger, long adversary) {
    Network network = new Network(SOUND.sample(challenger));
    network.begin(Setup.of(ALICE, MALLORY).withDevice(MALLORY), Coins.of(adversary)::nextSeed);
    return network.view();
  }

  /**
   * Alice's message leaves in round 1, and its deadline is round 9. By round, what is aired of it.
   */
  private static Trial expiry(Map<Integer, UnaryOperator<Bytes>> aired) {
    List<Letter> sent = new ArrayList<>();
    AtomicInteger steps = new AtomicInteger();
    TrialContext context =
        Rigged.changing(
            activity -> {
              sent.addAll(activity.sent());
              return activity.withBroadcast(
                  Stream.ofNullable(aired.get(steps.getAndIncrement() / 2 + 1))
                      .map(part -> part.apply(sent.get(0).ciphertext()))
                      .toList());
            });
    return Challenger.attacked(
        Expiry.GAME,
        game -> {
          game.begin(Setup.of(ALICE, BOB).sendEvery(1).keepFor(2));
          game.ask(ALICE, new Message(BOB, game.text(1)));
          game.run(10);
        },
        context);
  }
}
