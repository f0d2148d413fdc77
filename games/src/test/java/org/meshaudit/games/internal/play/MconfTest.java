package org.meshaudit.games.internal.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.games.target.Session;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Secret;

class MconfTest {
  private final TrialContext context = Rigged.of(Blueprint.HARDENED);

  private Trial play(Mconf game, World world, Consumer<GuessingGame> moves) {
    Scene scene =
        new Scene(
            "test",
            handle -> {
              handle.begin(
                  Setup.of(ALICE, BOB, CAROL, EVE, MALLORY)
                      .withDevice(MALLORY)
                      .withStrangers(BOB, CAROL));
              moves.accept(handle);
            });
    return game.play(scene, world, context);
  }

  private static Message to(Party party, GuessingGame game) {
    return new Message(party, game.text(7));
  }

  private static void challenge(GuessingGame game) {
    game.link(ALICE, BOB, CAROL);
    game.link(EVE, BOB);
    game.ask(ALICE, to(BOB, game), to(CAROL, game));
    game.run(game.turnRounds());
  }

  @Test
  void theBitChoosesWhichSideIsSent() {
    assertThat(play(Mconf.MCONF, World.ZERO, MconfTest::challenge).transcript().accepted())
        .extracting(each -> each.message().to())
        .containsExactly(BOB);
    assertThat(play(Mconf.MCONF, World.ONE, MconfTest::challenge).transcript().accepted())
        .extracting(each -> each.message().to())
        .containsExactly(CAROL);
  }

  @Test
  void theOutputIsTheAdversarysBit() {
    Trial played = play(Mconf.MCONF, World.ZERO, MconfTest::challenge);
    assertThat(played.output(view -> true)).isTrue();
    assertThat(played.output(view -> false)).isFalse();
    assertThat(played.stranded()).isEmpty();
  }

  @Test
  void aMaliciousReceiverOnEitherSideOfAChallengeAbortsWithOutputZero() {
    List<Consumer<GuessingGame>> illegal =
        List.of(
            game -> game.ask(ALICE, to(MALLORY, game), to(BOB, game)),
            game -> game.ask(ALICE, to(BOB, game), to(MALLORY, game)),
            game -> game.ask(ALICE, to(MALLORY, game), new Message(MALLORY, game.text(8))),
            game -> game.ask(MALLORY, to(BOB, game), to(CAROL, game)),
            game -> game.ask(BOB, to(ALICE, game), to(CAROL, game)),
            game -> game.ask(ALICE, Optional.empty(), Optional.of(to(BOB, game))));
    for (Consumer<GuessingGame> moves : illegal) {
      Trial played = play(Mconf.MCONF, World.ONE, moves);
      assertThat(played.aborted()).isTrue();
      assertThat(played.stranded()).isEmpty();
      assertThat(played.output(view -> true)).isFalse();
    }
  }

  @Test
  void anAbortStandsEvenIfTheStrategyCatchesIt() {
    Trial played =
        play(
            Mconf.MCONF,
            World.ONE,
            game -> {
              assertThatThrownBy(() -> game.ask(ALICE, to(MALLORY, game), to(BOB, game)))
                  .isInstanceOf(Abort.class);
              game.run(5);
            });
    assertThat(played.aborted()).isTrue();
    assertThat(played.transcript().rounds()).isEmpty();
  }

  @Test
  void equalSidesMayGoToAMaliciousFriendWhoThenReadsThem() {
    Trial played =
        play(
            Mconf.MCONF,
            World.ONE,
            game -> {
              game.link(ALICE, MALLORY);
              game.ask(ALICE, to(MALLORY, game), to(MALLORY, game));
              game.run(game.turnRounds());
            });
    assertThat(played.aborted()).isFalse();
    assertThat(played.transcript().view().receipts())
        .singleElement()
        .matches(receipt -> receipt.by().equals(MALLORY) && receipt.mail().text().get(0) == 7);
    assertThat(played.stranded()).as("no query had two different sides").isPresent();
  }

  @Test
  void coverAllowsNothingButHidesTheQueue() {
    Consumer<GuessingGame> nothing =
        game -> game.ask(ALICE, Optional.empty(), Optional.of(to(BOB, game)));
    Consumer<GuessingGame> aliceWrites =
        game -> game.ask(ALICE, to(MALLORY, game), to(MALLORY, game));
    assertThat(play(Mconf.COVER, World.ONE, nothing).aborted()).isFalse();
    assertThat(play(Mconf.COVER, World.ONE, aliceWrites.andThen(nothing)).aborted()).isFalse();
    assertThat(
            play(
                    Mconf.COVER,
                    World.ONE,
                    nothing.andThen(game -> game.ask(BOB, to(MALLORY, game), to(MALLORY, game))))
                .aborted())
        .isFalse();
    assertThat(
            play(
                    Mconf.COVER,
                    World.ONE,
                    ((Consumer<GuessingGame>) MconfTest::challenge).andThen(aliceWrites))
                .aborted())
        .isFalse();
    assertThat(play(Mconf.COVER, World.ZERO, nothing.andThen(aliceWrites)).aborted()).isTrue();
    assertThat(play(Mconf.QUEUE, World.ZERO, nothing.andThen(aliceWrites)).aborted()).isFalse();
    assertThat(
            play(
                    Mconf.COVER,
                    World.ZERO,
                    game -> game.ask(ALICE, Optional.empty(), Optional.of(to(MALLORY, game))))
                .aborted())
        .isTrue();
  }

  @Test
  void theAdversarySeesOnlyWhatPassesAMaliciousNode() {
    View view =
        play(
                Mconf.MCONF,
                World.ZERO,
                game -> {
                  game.stopDevice(MALLORY);
                  game.link(EVE, BOB);
                  challenge(game);
                })
            .transcript()
            .view();
    assertThat(view.sightings())
        .isNotEmpty()
        .allMatch(seen -> seen.from().equals(BOB) && seen.heardBy().equals(List.of(EVE)));
    assertThat(view.receipts()).isEmpty();
  }

  @Test
  void aChallengeThatNeverTravelsIsStranded() {
    Consumer<GuessingGame> ask = game -> game.ask(ALICE, to(BOB, game), to(CAROL, game));
    Consumer<GuessingGame> run = game -> game.run(game.turnRounds());
    Consumer<GuessingGame> listen = game -> game.link(EVE, ALICE);
    assertThat(play(Mconf.MCONF, World.ZERO, listen.andThen(ask)).stranded())
        .as("never left")
        .isPresent();
    assertThat(play(Mconf.MCONF, World.ZERO, ask.andThen(run)).stranded())
        .as("nobody listened")
        .isPresent();
    assertThat(play(Mconf.MCONF, World.ZERO, listen.andThen(ask).andThen(run)).stranded())
        .isEmpty();
    assertThat(
            play(
                    Mconf.MCONF,
                    World.ZERO,
                    listen.andThen(ask).andThen(run).andThen(Game::expectDelivery))
                .stranded())
        .as("not delivered")
        .isPresent();
    assertThat(
            play(
                    Mconf.MCONF,
                    World.ZERO,
                    ((Consumer<GuessingGame>) MconfTest::challenge).andThen(Game::expectDelivery))
                .stranded())
        .isEmpty();
  }

  @Test
  void theAdversarysObjectGraphHoldsNothingOfTheChallengers() {
    List<Object> reached = new ArrayList<>();
    List<Object> ownCoins = new ArrayList<>();
    play(
        Mconf.MCONF,
        World.ONE,
        game -> {
          game.link(EVE, ALICE);
          challenge(game);
          walk(game, Collections.newSetFromMap(new IdentityHashMap<>()), reached);
          ownCoins.add(game.random());
        });
    assertThat(reached).anyMatch(Sighting.class::isInstance);
    assertThat(reached.stream().filter(Coins.class::isInstance))
        .containsExactlyElementsOf(ownCoins);
    for (Class<?> secret :
        List.of(
            World.class,
            Network.class,
            Session.class,
            Secret.class,
            Identity.class,
            EventLog.Round.class)) {
      assertThat(reached).noneMatch(secret::isInstance);
    }
  }

  @Test
  void aGameIsDeadAfterItsTrial() {
    List<GuessingGame> kept = new ArrayList<>();
    play(Mconf.MCONF, World.ZERO, kept::add);
    assertThatThrownBy(() -> kept.get(0).run(1)).hasMessageContaining("only during its trial");
    assertThatThrownBy(() -> play(Mconf.MCONF, World.ZERO, game -> kept.get(0).run(1)))
        .hasMessageContaining("only during its trial");
  }

  @Test
  void theAdversaryCannotRunAnHonestPartyOrSendATextThatIsTooLong() {
    assertThatThrownBy(() -> play(Mconf.MCONF, World.ZERO, game -> game.startDevice(BOB)))
        .hasMessageContaining("Bob is honest");
    assertThatThrownBy(
            () ->
                play(
                    Mconf.MCONF,
                    World.ZERO,
                    game -> game.ask(ALICE, to(BOB, game), new Message(BOB, Bytes.repeat(0, 999)))))
        .hasMessageContaining("not 999");
  }

  private static void walk(Object object, Set<Object> seen, List<Object> reached) {
    if (object == null || !seen.add(object)) {
      return;
    }
    reached.add(object);
    if (object instanceof Map<?, ?> map) {
      Stream.concat(map.keySet().stream(), map.values().stream())
          .forEach(each -> walk(each, seen, reached));
    } else if (object instanceof Collection<?> collection) {
      collection.forEach(each -> walk(each, seen, reached));
    } else if (object.getClass().getName().startsWith("org.meshaudit")) {
      for (Field field : object.getClass().getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          try {
            walk(field.get(object), seen, reached);
          } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
          }
        }
      }
    }
  }
}
