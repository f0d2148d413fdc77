package org.meshaudit.hybrids.internal.reduction;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.Mint;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.WinChallenger;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.hybrids.internal.primitive.IntegrityChallenger;
import org.meshaudit.hybrids.internal.primitive.Oracles;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;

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
  public record Trial(boolean meshWon, boolean forged) {}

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
  public static Trial play(WhiteBox target, Attack attack, Coins coins) {
    return play(
        target,
        attack,
        honest -> {
          Coins pair = coins.fork("pair");
          return new Pair(
              honest.get(pair.nextInt(honest.size())), honest.get(pair.nextInt(honest.size())));
        },
        coins);
  }

  /** Plays B with a pair of the caller's choice. {@code guess} must always give the same. */
  public static Trial play(
      WhiteBox target, Attack attack, Function<List<Party>, Pair> guess, Coins coins) {
    Blueprint blueprint = target.blueprint();
    IntegrityChallenger challenger =
        new IntegrityChallenger(blueprint.parts().cipher(), coins.fork("cipher"));
    PairReduction reduction = new PairReduction(blueprint, challenger, challenger::drawFrom, guess);
    try (OpenTarget arena = reduction.arena(target)) {
      WinChallenger.Result result = Mint.MINT.play(arena, reduction.watching(attack::play), coins);
      if (result.win().isEmpty()) {
        return new Trial(false, false);
      }
      List<Transcript.Accepted> forgeries = Mint.MINT.forgeries(result.transcript());
      Transcript.Accepted entry = forgeries.get(coins.fork("entry").nextInt(forgeries.size()));
      Party receiver = entry.message().to();
      return new Trial(
          true,
          reduction.pair().equals(new Pair(entry.sender(), receiver))
              && challenger.isForgery(reduction.view().key(receiver), entry.ciphertext()));
    }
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
