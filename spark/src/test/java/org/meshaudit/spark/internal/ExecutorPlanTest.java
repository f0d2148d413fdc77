package org.meshaudit.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshaudit.bridge.internal.Plugins;
import org.meshaudit.cli.internal.Cluster;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Batch;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.internal.run.Threads;
import org.meshaudit.games.internal.stats.Tally;

final class ExecutorPlanTest {
  private static final Options OPTIONS =
      Options.of(Profile.RELEASE, 7)
          .withEpsilon(0.3)
          .withAlpha(0.01)
          .withMaxTrials(16)
          .withEpsilons(Map.of("mconf/dice", 0.2))
          .withOnly(List.of("mconf/dice"))
          .withFailFast(true);

  private static final String PLUGIN =
      """
      import org.meshaudit.games.strategy.*;
      public final class Dice implements Distinguisher {
        public String id() { return "mconf/dice"; }
        public String description() { return "Guesses from Alice's ciphertext."; }
        public Scene scene() {
          return new Scene(NAME, game -> {
            game.begin(Setup.of(Party.ALICE, Party.BOB, Party.EVE));
            game.link(Party.EVE, Party.ALICE);
            game.ask(Party.ALICE, new Message(Party.BOB, game.text(0)), new Message(Party.BOB, game.text(1)));
            game.run(game.turnRounds());
          });
        }
        public boolean guess(View view) { GUESS }
      }
      """;

  private static final String GUESS =
      "return view.sightings().stream().mapToInt(seen -> seen.frame().hashCode()).sum() % 2 == 0;";

  @TempDir private Path folder;

  @AfterEach
  void closeSites() {
    ExecutorPlan.closeAll();
  }

  @Test
  void anExecutorPlaysTheDriversSamplesWithoutTheDriversFiles() throws Exception {
    Plan plan = plan("\"dice\"", GUESS);
    PlanRecipe recipe = shipped(plan);
    Files.delete(plugin());

    List<List<Tally>> tallies = ExecutorPlan.play(recipe, folder, batches(plan)).orThrow();

    assertThat(recipe.options()).usingRecursiveComparison().isEqualTo(OPTIONS);
    assertThat(tallies.get(0).get(0).witness()).isPresent();
    try (Threads local = new Threads(plan, 1, Runner.DEFAULT_PATIENCE)) {
      assertThat(tallies).isEqualTo(local.play(batches(plan)));
    }
  }

  @Test
  void aPlanThatComesOutDifferentlyIsRefused() throws Exception {
    Plan plan = plan("\"dice\" + Dice.class.hashCode()", GUESS);

    Reply reply = ExecutorPlan.play(shipped(plan), folder, batches(plan));

    assertThatThrownBy(reply::orThrow)
        .hasMessageContainingAll("differs from the driver's", "mconf/dice");
  }

  @Test
  void aCrashComesBackAsAValueSoThatSparkDoesNotTryAgain() throws Exception {
    Plan plan = plan("\"dice\"", "throw new ArithmeticException(\"loaded dice\");");

    Reply reply = ExecutorPlan.play(shipped(plan), folder, batches(plan));

    assertThatThrownBy(reply::orThrow)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("loaded dice");
  }

  private Path plugin() {
    return folder.resolve("Dice.java");
  }

  private Plan plan(String sceneName, String guess) throws IOException {
    Files.writeString(plugin(), PLUGIN.replace("NAME", sceneName).replace("GUESS", guess));
    Catalogue catalogue = Plugins.load(List.of(plugin()));
    return new Plan(catalogue, catalogue.target("hardened"), OPTIONS);
  }

  private PlanRecipe shipped(Plan plan) throws IOException, ClassNotFoundException {
    Cluster.Source source =
        new Cluster.Source(Optional.empty(), List.of(plugin(), plugin()), Runner.DEFAULT_PATIENCE);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(PlanRecipe.of(plan, source));
    }
    return (PlanRecipe)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  private static List<Batch> batches(Plan plan) {
    return IntStream.range(0, plan.experiments().size())
        .filter(experiment -> !plan.checks(experiment).isEmpty())
        .mapToObj(experiment -> new Batch(experiment, List.of("mconf/dice"), 4, 20))
        .toList();
  }
}
