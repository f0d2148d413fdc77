package org.meshaudit.hybrids.internal.reduction;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.View;
import org.meshaudit.hybrids.internal.primitive.Oracles;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/**
 * The cipher that the paper's adversary B gives to the devices that it simulates. They hold no
 * secret key: B asks its oracles for the challenged users, and corrupts the others.
 */
abstract class Simulation implements Signcryption {
  private static final Secret NO_SECRET = Secret.of(new byte[64]);

  private final Blueprint blueprint;
  private final Signcryption algorithms;
  private final Oracles oracles;
  private final Consumer<RandomSource> lender;
  private @Nullable View view;

  /** Takes as {@code lender} the way to {@link CipherChallenger#drawFrom}. */
  Simulation(Blueprint blueprint, Oracles oracles, Consumer<RandomSource> lender) {
    this.blueprint = blueprint;
    this.oracles = oracles;
    this.lender = lender;
    algorithms = blueprint.parts().cipher();
  }

  abstract boolean isChallenged(Party honest);

  abstract Optional<Opened> openForChallenged(
      PublicKey receiver, Senders senders, Bytes ciphertext);

  Bytes ask(PublicKey sender, Oracles.Side side) {
    return oracles.seal(sender, side);
  }

  /** Returns the trial's context, with simulated devices. The target's algorithms stay public. */
  TrialContext simulated(TrialContext context) {
    return context.on(
        context.opened().with(blueprint.withCipher(this).named("simulated", "").open()));
  }

  static Blueprint blueprint(TrialContext context) {
    return WhiteBox.blueprintOf(context.opened().target()).orElseThrow();
  }

  /** Wraps the mesh adversary, so that B learns from its setup who is honest. */
  <G extends Game> Consumer<G> watching(Consumer<G> adversary) {
    return game -> {
      view = game.view();
      adversary.accept(game);
    };
  }

  View view() {
    return requireNonNull(view);
  }

  @Override
  public int overhead() {
    return algorithms.overhead();
  }

  @Override
  public boolean accepts(PublicKey key) {
    return algorithms.accepts(key);
  }

  @Override
  public Identity generate(RandomSource random) {
    lender.accept(random);
    return new Identity(oracles.newUser(), NO_SECRET);
  }

  @Override
  public PublicKey dummyReceiver(Identity sender, RandomSource random) {
    lender.accept(random);
    return oracles.dummyReceiver(sender.publicKey());
  }

  @Override
  public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
    lender.accept(random);
    return ask(sender.publicKey(), new Oracles.Side(receiver, plaintext));
  }

  @Override
  public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
    PublicKey key = receiver.publicKey();
    boolean challenged =
        view().parties().stream()
            .anyMatch(
                party -> party.isHonest() && view().key(party).equals(key) && isChallenged(party));
    return challenged
        ? openForChallenged(key, senders, ciphertext)
        : algorithms.open(oracles.corrupt(key), senders, ciphertext);
  }
}
