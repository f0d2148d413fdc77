package org.meshaudit.phases.internal.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.strategy.Setup;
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
    Trial played =
        play(
            game -> {
              game.ask(ALICE, NOTHING, THROUGH_BOB);
              game.hand(BOB, game.watch(ALICE, KindsGame.TURN));
              game.watch(BOB, KindsGame.TURN);
            });
    assertThat(played.view().receipts()).isNotEmpty();
    assertThat(played.aborted()).isTrue();
  }

  @Test
  void aChallengeThatNeverLeavesIsStranded() {
    Consumer<KindsGame> challenge = game -> game.ask(ALICE, NOTHING, TO_BOB);

    assertThat(play(game -> {}).stranded()).isPresent();
    assertThat(play(challenge).stranded()).isPresent();
    assertThat(play(challenge.andThen(game -> game.watch(ALICE, KindsGame.TURN))).stranded())
        .isEmpty();
  }

  private static Trial play(Consumer<KindsGame> script) {
    return KindsGame.against(
            PHASES,
            Setup.of(ALICE, BOB, CAROL, MALLORY).withDevice(MALLORY),
            game -> {
              game.net().link(MALLORY, ALICE, BOB);
              game.trust(ALICE, BOB, CAROL, MALLORY);
              game.trust(BOB, ALICE, CAROL, MALLORY);
              game.found(PRIVATE.name(), ALICE, BOB);
              game.found(OPEN.name(), ALICE, MALLORY);
              script.accept(game);
            })
        .play(
            true,
            new TrialContext(
                OpenTarget.open(Blueprint.HARDENED.named("hardened", ""), Coins.of(1)),
                Coins.of(2)));
  }
}
