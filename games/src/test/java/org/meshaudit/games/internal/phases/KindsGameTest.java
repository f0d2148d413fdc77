package org.meshaudit.games.internal.phases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.protocol.Bytes;

class KindsGameTest {
  private static final AppBlueprint PHASES = AppBlueprint.of(Blueprint.HARDENED.parts());
  private static final Action NOTHING = new Action.Nothing();
  private static final Action.Circle PRIVATE = new Action.Circle("private");
  private static final Action.Circle OPEN = new Action.Circle("open");
  private static final Action TO_BOB = new Action.Direct(BOB, Bytes.EMPTY);
  private static final Action TO_MALLORY = new Action.Direct(MALLORY, Bytes.EMPTY);
  private static final Action THROUGH_BOB = new Action.Invite(OPEN, BOB, List.of(MALLORY));

  static Stream<Action> reachingMallory() {
    return Stream.of(
        TO_MALLORY,
        new Action.ToGroup(OPEN, Bytes.EMPTY),
        new Action.Introduce(BOB, MALLORY),
        new Action.Invite(OPEN, MALLORY, List.of()),
        THROUGH_BOB);
  }

  @ParameterizedTest
  @MethodSource("reachingMallory")
  void whatReachesAMaliciousPartyMustBeTheSameOnBothSides(Action action) {
    assertThat(play(game -> game.ask(ALICE, NOTHING, action)).aborted()).isTrue();
    assertThat(play(game -> game.ask(ALICE, action, action)).aborted()).isFalse();
  }

  @Test
  void aGroupKeyThatLeaksLaterAborts() {
    Action leak = new Action.Invite(PRIVATE, MALLORY, List.of());
    Consumer<KindsGame> challenge =
        game -> game.ask(ALICE, NOTHING, new Action.ToGroup(PRIVATE, Bytes.EMPTY));

    assertThat(play(challenge).aborted()).isFalse();
    assertThat(play(challenge.andThen(game -> game.ask(BOB, leak, leak))).aborted()).isTrue();
  }

  @Test
  void noQueueThatDependsOnTheBitMayLeadToAMaliciousParty() {
    Consumer<KindsGame> challenge = game -> game.ask(ALICE, NOTHING, TO_BOB);
    Consumer<KindsGame> write = game -> game.ask(ALICE, TO_MALLORY, TO_MALLORY);
    Consumer<KindsGame> delegate = game -> game.ask(ALICE, THROUGH_BOB, THROUGH_BOB);

    assertThat(play(write.andThen(challenge)).aborted()).isFalse();
    assertThat(play(challenge.andThen(write)).aborted()).isTrue();
    assertThat(
            play(delegate.andThen(
                    game -> game.ask(BOB, NOTHING, new Action.Direct(CAROL, Bytes.EMPTY))))
                .aborted())
        .isTrue();
  }

  @Test
  void aMaliciousInviteeDoesLearnThatTheDelegateOpenedAnInvitation() {
    Guesses.Played<Map<String, Bytes>> played =
        play(
            game -> {
              game.ask(ALICE, NOTHING, THROUGH_BOB);
              game.watch(ALICE, 1, BOB);
              game.watch(BOB, 1);
            });

    assertThat(played.view().keySet())
        .anyMatch(name -> name.contains("Bob's turn") && name.contains("opens"));
    assertThat(played.aborted()).isTrue();
  }

  @Test
  void aChallengeThatNeverLeavesIsStranded() {
    Consumer<KindsGame> challenge = game -> game.ask(ALICE, NOTHING, TO_BOB);

    assertThat(play(game -> {}).stranded()).isTrue();
    assertThat(play(challenge).stranded()).isTrue();
    assertThat(play(challenge.andThen(game -> game.watch(ALICE, 1))).stranded()).isFalse();
  }

  private static Guesses.Played<Map<String, Bytes>> play(Consumer<KindsGame> script) {
    return KindsGame.against(
            PHASES,
            (game, coins) -> {
              game.trust(ALICE, BOB, CAROL, MALLORY);
              game.trust(BOB, ALICE, CAROL, MALLORY);
              game.found(PRIVATE.name(), ALICE, BOB);
              game.found(OPEN.name(), ALICE, MALLORY);
              script.accept(game);
            })
        .play(true, Coins.of(1));
  }
}
