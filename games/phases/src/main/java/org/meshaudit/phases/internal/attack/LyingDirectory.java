package org.meshaudit.phases.internal.attack;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.run.Attacking;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.phases.internal.game.DirectoryGame;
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

  private static final Check IGNORED =
      new Check(
          "directory/ignored-key",
          "Alice replaces her key, and the directory goes on listing the old one.",
          Property.DIRECTORY,
          Measure.WIN);
  private static final Check NEW_PHONE =
      new Check(
          "directory/new-phone",
          "The directory is honest, and Alice follows it from a new phone. The adversary wins if she cannot get past an alarm.",
          Property.DIRECTORY,
          Measure.WIN);

  /** The keys are the adversary's to choose, so it keeps one set, and each VRF is computed once. */
  static List<Experiment> against(AppBlueprint target) {
    AppBlueprint app = target.withVrf(new RememberedVrf(target.vrf()));
    LyingDirectory liar = new LyingDirectory(app, Secret.of(new byte[32]));
    return List.of(
        liar.experiment(SWAP, liar::swap),
        liar.experiment(FORK, liar::fork),
        liar.experiment(IGNORED, liar::ignore),
        liar.experiment(NEW_PHONE, liar::newPhone));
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
    // In one trial of three Alice is shown nothing more, and her root is older than the lookup.
    int ending = coins.nextInt(3);
    if (ending == 0) {
      game.showAlice(directory.prove("Alice", epoch));
    } else if (ending == 1) {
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

  private void ignore(DirectoryGame game, Coins coins) {
    Directory directory = app.directory(seed);
    directory.register(game.aliceCard());
    game.showAlice(directory.prove("Alice", directory.publish()));
    game.honestSoFar();
    // Epochs are the cost of a trial, so most deadlines are near.
    int epochs =
        game.aliceReplacesKey(
            coins.nextInt(32) == 0 ? OptionalInt.empty() : OptionalInt.of(1 + coins.nextInt(2)));
    IntStream.range(0, epochs)
        .forEach(i -> game.showAlice(directory.prove("Alice", directory.publish())));
  }

  private void newPhone(DirectoryGame game, Coins coins) {
    Directory directory = app.directory(seed);
    for (int phones = 2 + coins.nextInt(4) / 3; phones > 0; phones--) {
      game.aliceChangesPhone();
      directory.register(game.aliceCard());
      directory.publish();
    }
    IntStream.rangeClosed(1, directory.epoch())
        .forEach(epoch -> game.showAlice(directory.prove("Alice", epoch)));
    game.wasHonest();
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
