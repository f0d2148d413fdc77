package org.meshaudit.adversaries.internal.phases;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.phases.AppBlueprint;
import org.meshaudit.games.internal.phases.DirectoryGame;
import org.meshaudit.games.internal.run.Attacking;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.directory.Directory;

/** A directory that wants Bob to take its own key for Alice's. */
record LyingDirectory(AppBlueprint app, Secret seed) {
  private static final Check SWAP =
      new Check(
          "directory/key-swap",
          "The directory lists a false key for one epoch, in its only history.",
          Property.DIRECTORY,
          Measure.WIN);
  private static final Check FORK =
      new Check(
          "directory/two-histories",
          "The directory shows Alice her own key and Bob a false one, in two histories.",
          Property.DIRECTORY,
          Measure.WIN);

  /** The keys are the adversary's to choose, so it keeps one set, and each VRF is computed once. */
  static List<Experiment> against(AppBlueprint target) {
    AppBlueprint app = target.withVrf(new RememberedVrf(target.vrf()));
    LyingDirectory liar = new LyingDirectory(app, Secret.of(new byte[32]));
    return List.of(liar.experiment(SWAP, liar::swap), liar.experiment(FORK, liar::fork));
  }

  private Experiment experiment(Check check, BiConsumer<DirectoryGame, Coins> attack) {
    return new Attacking(
        check, context -> DirectoryGame.play(app, app.directory(seed).key(), attack, context));
  }

  private void swap(DirectoryGame game, Coins coins) {
    Directory directory = app.directory(seed);
    if (coins.nextBoolean()) {
      publish(game, directory, directory, game.aliceCard());
      game.honestSoFar();
    }
    directory.register(falseCard(game, coins));
    int epoch = directory.publish();
    game.showBob(directory.prove("Bob", epoch));
    game.answerBob(directory.prove("Alice", epoch));
    if (coins.nextBoolean()) {
      game.showAlice(directory.prove("Alice", epoch));
    } else {
      // Puts the true key back, and hopes that Alice looks only at the latest epoch.
      publish(game, directory, directory, game.aliceCard());
    }
  }

  private void fork(DirectoryGame game, Coins coins) {
    Directory forAlice = app.directory(seed);
    Directory forBob = app.directory(seed);
    forAlice.register(game.aliceCard());
    forBob.register(falseCard(game, coins));
    game.showAlice(forAlice.prove("Alice", forAlice.publish()));
    game.honestSoFar();
    int epoch = forBob.publish();
    // Either Bob follows the false history, or he follows the true one and only the answer is
    // false.
    boolean followsFalse = coins.nextInt(3) > 0;
    game.showBob((followsFalse ? forBob : forAlice).prove("Bob", epoch));
    game.answerBob(forBob.prove("Alice", epoch));
    if (followsFalse && coins.nextBoolean()) {
      // Both trees become the same again, so that only the chain shows the past.
      publish(game, forAlice, forBob, game.aliceCard());
    }
  }

  private static void publish(
      DirectoryGame game, Directory forAlice, Directory forBob, ContactCard card) {
    for (Directory directory : Set.copyOf(List.of(forAlice, forBob))) {
      directory.register(card);
      directory.publish();
    }
    game.showAlice(forAlice.prove("Alice", forAlice.epoch()));
    game.showBob(forBob.prove("Bob", forBob.epoch()));
  }

  private ContactCard falseCard(DirectoryGame game, Coins coins) {
    return new ContactCard(game.aliceCard().name(), app.identity(coins).publicKey());
  }
}
