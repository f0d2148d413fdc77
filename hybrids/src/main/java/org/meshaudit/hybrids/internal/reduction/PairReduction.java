package org.meshaudit.hybrids.internal.reduction;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.play.Mint;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.hybrids.internal.primitive.IntegrityChallenger;
import org.meshaudit.hybrids.internal.primitive.Oracles;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Signcryption.Opened;
import org.meshaudit.protocol.internal.cipher.Signcryption.Senders;

/**
 * The reduction of the integrity theorem. B guesses a pair of honest users, plays MINT with their
 * keys behind its oracles, and submits an entry of R that is not in S if it is that pair's.
 */
public final class PairReduction extends Simulation {
  /** The paper's (i, j). */
  public record Pair(Party sender, Party receiver) {}

  /**
   * One trial of ciphertext integrity.
   *
   * @param meshWon whether the mesh adversary won the simulated MINT
   * @param forged whether B's challenger accepted a forgery
   */
  public record Result(boolean meshWon, boolean forged) {}

  private final Oracles.Opening oracles;
  private final Function<List<Party>, Pair> guess;

  private PairReduction(
      Blueprint blueprint,
      Oracles.Opening oracles,
      Consumer<RandomSource> lender,
      Function<List<Party>, Pair> guess) {
    super(blueprint, oracles, lender);
    this.oracles = oracles;
    this.guess = guess;
  }

  /** Plays B as the paper has it: the pair is uniform in H x H, which costs a factor of h^2. */
  public static Result play(Attack attack, TrialContext context) {
    return play(
        attack,
        honest -> {
          Coins pair = context.coins().fork(Purpose.BLAME);
          return new Pair(
              honest.get(pair.nextInt(honest.size())), honest.get(pair.nextInt(honest.size())));
        },
        context);
  }

  /** Plays B with a pair of the caller's choice. {@code guess} must always give the same. */
  public static Result play(
      Attack attack, Function<List<Party>, Pair> guess, TrialContext context) {
    Blueprint blueprint = blueprint(context);
    IntegrityChallenger challenger =
        new IntegrityChallenger(
            blueprint.parts().cipher(), context.coins().fork(Purpose.CHALLENGER));
    PairReduction reduction = new PairReduction(blueprint, challenger, challenger::drawFrom, guess);
    List<EventLog.Accepted> forgeries =
        Mint.MINT.wins(
            Mint.MINT
                .play(reduction.watching(attack::play), reduction.simulated(context))
                .transcript());
    if (forgeries.isEmpty()) {
      return new Result(false, false);
    }
    EventLog.Accepted entry =
        forgeries.get(context.coins().fork(Purpose.ORDER).nextInt(forgeries.size()));
    Party receiver = entry.message().to();
    return new Result(
        true,
        reduction.pair().equals(new Pair(entry.sender(), receiver))
            && challenger.isForgery(reduction.view().key(receiver), entry.ciphertext()));
  }

  private Pair pair() {
    return guess.apply(view().parties().stream().filter(Party::isHonest).toList());
  }

  @Override
  boolean isChallenged(Party honest) {
    return honest.equals(pair().sender()) || honest.equals(pair().receiver());
  }

  @Override
  Optional<Opened> openForChallenged(PublicKey receiver, Senders senders, Bytes ciphertext) {
    return oracles.open(receiver, senders, ciphertext);
  }
}
