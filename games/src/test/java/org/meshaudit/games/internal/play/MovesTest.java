package org.meshaudit.games.internal.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.Graph;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

/**
 * Each move of the adversary does what it says. One that did nothing would let every target pass.
 */
class MovesTest {
  private static final TrialContext SOUND = Rigged.changing(activity -> activity);
  private static final Bytes FRAME = Bytes.utf8("frame");

  private static Transcript play(Consumer<SendingGame> moves) {
    Consumer<SendingGame> begin =
        game -> game.begin(Setup.of(ALICE, BOB, CAROL, EVE, MALLORY).withDevice(MALLORY));
    return Rigged.play(begin.andThen(moves), SOUND).transcript();
  }

  @Test
  void linksComeAndGoOneAtATime() {
    Transcript played =
        play(
            game -> {
              game.link(ALICE, BOB, CAROL, EVE);
              game.link(BOB, ALICE, CAROL);
              game.run(1);
              game.unlink(EVE, ALICE);
              game.run(1);
              game.isolate(BOB);
              game.run(1);
            });

    assertThat(played.rounds())
        .extracting(round -> round.graph().neighbours(ALICE))
        .containsExactly(List.of(BOB, CAROL, EVE), List.of(BOB, CAROL), List.of(CAROL));
    assertThat(played.rounds().get(2).graph().edges())
        .containsExactly(new Graph.Edge(ALICE, CAROL));
  }

  @Test
  void aRoundRecordsItsNumberClockPhaseAndInjections() {
    Transcript played =
        play(
            game -> {
              game.phase("early");
              game.inject(BOB, FRAME);
              game.run(1);
              game.skip(0);
              game.skip(5);
              game.phase("late");
              game.note("frame", FRAME);
              game.run(1);
            });

    assertThat(played.rounds()).extracting(EventLog.Round::number).containsExactly(1, 2);
    assertThat(played.rounds())
        .extracting(round -> round.nowMs() / Game.ROUND.toMillis())
        .containsExactly(1L, 7L);
    assertThat(played.rounds()).extracting(EventLog.Round::phase).containsExactly("early", "late");
    assertThat(played.rounds())
        .extracting(EventLog.Round::injected)
        .containsExactly(List.of(new EventLog.Injection(BOB, FRAME)), List.of());
    assertThat(played.view().note("frame")).isEqualTo(FRAME);
  }

  @Test
  void aDeviceRunsBetweenStartAndStopAndBefriendsTheHonest() {
    List<Party> friends = new ArrayList<>();
    Network network = new Network(SOUND);
    network.play(
        game -> {
          game.begin(Setup.of(ALICE, EVE));
          game.run(1);
          game.startDevice(EVE);
          game.run(game.turnRounds());
          game.stopDevice(EVE);
          game.run(1);
          Stream.of(ALICE, EVE)
              .filter(party -> network.areFriends(EVE, party))
              .forEach(friends::add);
        },
        query -> {});

    assertThat(network.transcript().rounds())
        .filteredOn(round -> round.steps().containsKey(EVE))
        .extracting(EventLog.Round::number)
        .containsExactly(2, 3, 4, 5, 6, 7, 8, 9, 10);
    assertThat(friends).containsExactly(ALICE);
    assertThat(network.view().from(EVE)).as("its own frames, with nobody listening").isNotEmpty();
  }

  @Test
  void aSleepingDeviceIsNotRunUntilItIsWokenOrGivenAFrame() {
    Transcript played =
        play(
            game -> {
              game.sleep(BOB, CAROL);
              game.run(1);
              game.wake(BOB);
              game.inject(CAROL, FRAME);
              game.run(1);
            });
    assertThat(played.rounds().get(0).steps()).doesNotContainKeys(BOB, CAROL);
    assertThat(played.rounds().get(1).steps()).containsKeys(BOB, CAROL);
  }

  @Test
  void aRestartLosesTheQueueAndKeepsFriendsAndWhatWasAccepted() {
    Transcript played =
        play(
            game -> {
              game.link(EVE, ALICE);
              Bytes first = game.intercept(ALICE, new Message(BOB, game.text(1))).frames().get(0);
              game.inject(BOB, first);
              game.ask(ALICE, new Message(BOB, game.text(2)));
              game.run(1);
              game.restart(ALICE);
              game.restart(BOB);
              game.inject(BOB, first);
              game.inject(
                  BOB, game.intercept(ALICE, new Message(BOB, game.text(3))).frames().get(0));
              game.run(1);
            });
    assertThat(played.accepted())
        .extracting(each -> each.message().text().get(0))
        .containsExactly(1, 3);
  }

  @Test
  void anInsiderOpensWhatIsWrittenToHerAlone() {
    List<Boolean> opened = new ArrayList<>();
    play(
        game -> {
          game.link(EVE, ALICE);
          Stream.of(MALLORY, BOB)
              .forEach(
                  to ->
                      opened.add(
                          game.insider(MALLORY)
                              .unwrap(
                                  game.intercept(ALICE, new Message(to, game.text(1))).ciphertext())
                              .isPresent()));
        });
    assertThat(opened).containsExactly(true, false);
  }

  @Test
  void theHandleTellsTheTargetsOwnPace() {
    play(
        game -> {
          assertThat(game.target()).isSameAs(SOUND.opened().target());
          assertThat(game.turnRounds()).isEqualTo(9);
          assertThat(game.hopRounds()).isEqualTo(5);
          assertThat(game.randomText()).isNotEqualTo(game.randomText());
        });
  }

  @Test
  void aMoveThatMakesNoSenseIsRefusedWithItsReason() {
    Party stranger = Party.honest("Nobody");
    Map<String, Consumer<SendingGame>> refused =
        Map.of(
            "call begin once", game -> game.begin(Setup.of(ALICE)),
            "linked to itself", game -> game.link(ALICE, ALICE),
            "not in the setup", game -> game.isolate(stranger),
            "cannot go back", game -> game.skip(-1),
            "has 32 bytes", game -> game.startDevice(EVE, Secret.of(new byte[31])),
            "Bob is honest", game -> game.stopDevice(BOB),
            "Eve runs no device", game -> game.sendFrom(EVE, new Message(BOB, game.text(1))),
            "not 999", game -> game.sendFrom(MALLORY, new Message(BOB, Bytes.repeat(0, 999))),
            "Eve has no key", game -> game.view().key(EVE),
            "no note named 'x'", game -> game.view().note("x"));

    refused.forEach(
        (reason, move) -> assertThatThrownBy(() -> play(move)).hasMessageContaining(reason));
    assertThatThrownBy(
            () ->
                Rigged.play(
                    game -> {
                      game.begin(Setup.of(ALICE));
                      game.inject(ALICE, FRAME);
                    },
                    SOUND))
        .hasMessageContaining("only a malicious party can inject");
  }

  @Test
  void aMaliciousSenderIsAnAbortOfItsOwnAndItsOwnMessagesAreNotInS() {
    assertThat(
            play(game -> game.ask(MALLORY, new Message(BOB, game.text(1)))).abort().orElseThrow())
        .contains("must be honest");
    assertThat(play(game -> game.sendFrom(MALLORY, new Message(BOB, game.text(1)))).posted())
        .isEmpty();
  }

  @Test
  void aTrialStartsWithNoDeviceOfTheLastOne() {
    play(game -> {});
    Rigged.play(game -> game.begin(Setup.of(ALICE)), SOUND);

    assertThatThrownBy(() -> SOUND.opened().session().step(1, 0, List.of()))
        .hasMessageContaining("has not joined");
  }
}
