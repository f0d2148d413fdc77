package org.meshaudit.phases.internal.attack;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.run.Attacking;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.phases.internal.game.ArrivalGame;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.RefusedException;

/** Things that happen to honest users, after which their texts must still arrive. */
final class Mishaps {
  /** A name has up to 32 bytes, and a character up to 4. */
  private static final int NAME_CHARACTERS = 7;

  private Mishaps() {}

  static List<Experiment> against(AppBlueprint app) {
    return List.of(
        check(
            app,
            "group/reordering",
            Property.GROUPS,
            "A text to a group reaches Bob in any order with its invitation and its announcement.",
            Mishaps::reorder),
        check(
            app,
            "restart/wrong-clock",
            Property.DELIVERY,
            "Bob accepts a message while both clocks are ahead by up to two years. They are set right, he restarts, and Alice writes again.",
            Mishaps::wrongClock),
        check(
            app,
            "restart/names",
            Property.DELIVERY,
            "Bob files Alice under a name of any characters that his device takes. He restarts, and she writes.",
            Mishaps::oddName));
  }

  private static Experiment check(
      AppBlueprint app,
      String id,
      Property property,
      String description,
      Consumer<ArrivalGame> attack) {
    return new Attacking(
        new Check(id, description, property, Measure.WIN),
        context -> ArrivalGame.play(app, attack, context));
  }

  /** If he is not invited, Bob does not know Alice, and needs her announcement. */
  private static void reorder(ArrivalGame game) {
    RandomGenerator random = game.net().random();
    boolean invited = random.nextBoolean();
    if (invited) {
      game.bobScansAlice("Alice");
    }
    game.foundGroup(invited);
    List<Bytes> shuffled = new ArrayList<>();
    game.aliceWrites().forEach(frame -> shuffled.add(random.nextInt(shuffled.size() + 1), frame));
    int split = random.nextInt(4) == 0 ? random.nextInt(shuffled.size() + 1) : 0;
    if (split > 0) {
      game.deliver(shuffled.subList(0, split));
    }
    game.deliver(shuffled.subList(split, shuffled.size()));
  }

  private static void wrongClock(ArrivalGame game) {
    Duration error = Duration.ofSeconds(1L << game.net().random().nextInt(27));
    game.bobScansAlice("Alice");
    List.of(ALICE, BOB).forEach(party -> game.setClock(party, error));
    game.deliver(game.aliceWrites());
    List.of(ALICE, BOB).forEach(party -> game.setClock(party, Duration.ZERO));
    game.bobRestarts();
    game.deliver(game.aliceWrites());
  }

  private static void oddName(ArrivalGame game) {
    int[] characters =
        IntStream.generate(() -> game.net().random().nextInt(1 << 17))
            .limit(NAME_CHARACTERS)
            .toArray();
    try {
      game.bobScansAlice("A" + new String(characters, 0, characters.length));
    } catch (RefusedException notAllowed) {
      game.bobScansAlice("Alice");
    }
    game.bobRestarts();
    game.deliver(game.aliceWrites());
  }
}
