package org.meshaudit.hybrids.internal.blame;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meshaudit.games.Property;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.View;
import org.meshaudit.hybrids.internal.coupled.DecryptionCondition;
import org.meshaudit.hybrids.internal.hop.Hop;
import org.meshaudit.hybrids.internal.primitive.Assumption;
import org.meshaudit.hybrids.internal.reduction.HopReduction;

/**
 * Follows a winning guess through the proof. Its advantage is the sum of those on the three hops,
 * so one of them shows it. If that hop's reduction then wins the cipher's game, the cipher is
 * broken. If the advantage is lost in the reduction, it came from what the devices did.
 */
public record ConfidentialityBlame(Scene scene, Predicate<View> guess, TrialContext context) {
  /** The chance, for each of the three hops, that a test finds an advantage where there is none. */
  private static final double ALPHA = 1e-4;

  /** The reduction counts as having no advantage while bets on one have not doubled. */
  private static final double QUIET = 1;

  /** Enough for an advantage of 0.03 that never shows the other way. */
  private static final int PAIRS = 1_000;

  /** Starts with the hop that changes the secret of the failed check. */
  public Blame find(SecurityProperty secret) {
    for (Hop hop :
        secret == Property.CONTENT
            ? List.of(Hop.THIRD, Hop.FIRST, Hop.SECOND)
            : List.of(Hop.SECOND, Hop.FIRST, Hop.THIRD)) {
      Tally onHop =
          hop.against(scene).score(guess, context, PAIRS, tally -> tally.showsAdvantage(ALPHA));
      if (onHop.showsAdvantage(ALPHA)) {
        String shown = "On this hop the same guess has an advantage of " + onHop.words() + ".";
        return context.opened().target() instanceof WhiteBox
            ? reduce(hop, shown)
            : fromOutside(hop, shown);
      }
    }
    return new Blame(
        Blame.Cause.UNKNOWN,
        "Hyb0 to Hyb3",
        String.format(
            Locale.ROOT, "No single hop showed the advantage in %,d pairs of trials.", PAIRS));
  }

  private Blame reduce(Hop hop, String shown) {
    TwoWorlds reduction = (b, trial) -> HopReduction.play(scene, hop, b, trial);
    String start = shown + " Reduced to an adversary of " + hop.assumption().words();
    Tally reduced = Tally.EMPTY;
    Tally lost = Tally.EMPTY;
    for (int sample = 0; sample < PAIRS; sample++) {
      TwoWorlds.Twins simulated = reduction.twins(context.sample(sample));
      reduced = reduced.plus(simulated.score(guess));
      lost =
          lost.plus(
              Tally.of(
                  sample,
                  hop.against(scene).twins(context.sample(sample)).difference(guess)
                      - simulated.difference(guess),
                  Effort.NONE));
      if (reduced.showsAdvantage(ALPHA)) {
        return new Blame(
            hop.assumption() == Assumption.CPA ? Blame.Cause.TEXT : Blame.Cause.RECEIVER,
            hop.name(),
            start + ", it beats the cipher alone with " + reduced.words() + ".");
      }
      if (lost.showsAdvantage(ALPHA)
          && !reduced.showsAdvantage(QUIET)
          && reduced.effort().aborted() == 0) {
        return new Blame(
            Blame.Cause.BEHAVIOUR,
            hop.name(),
            start + ", it has " + reduced.words() + ". " + unfaithful(hop, sample));
      }
    }
    return new Blame(
        Blame.Cause.UNKNOWN,
        hop.name(),
        shown + " Its reduction neither clearly kept that advantage nor clearly lost it.");
  }

  /**
   * With b = 0 the reduction's devices get the messages of the first hybrid, and lack only their
   * keys. With b = 1 the sender does not know the true message either.
   */
  private String unfaithful(Hop hop, int last) {
    return IntStream.rangeClosed(0, context.opened().survey().repeats() ? last : -1)
        .mapToObj(
            sample ->
                DecryptionCondition.difference(
                    DecryptionCondition.worlds(scene, hop).twins(context.sample(sample))))
        .flatMap(Optional::stream)
        .findFirst()
        .map(
            "The reduction never decrypts, and is not faithful here, because what a device sends depends on decryption. "
                ::concat)
        .orElse(
            "The reduction is not faithful here, because what a device sends depends on the "
                + secret(hop)
                + " other than through the ciphertext.");
  }

  private static Blame fromOutside(Hop hop, String shown) {
    return new Blame(
        Blame.Cause.UNKNOWN,
        hop.name(),
        shown
            + " So the "
            + secret(hop)
            + " leaks: either the cipher lacks "
            + hop.assumption().words()
            + ", or a device acts on the "
            + secret(hop)
            + ". Telling which needs the cipher apart from the device.");
  }

  private static String secret(Hop hop) {
    return hop.assumption() == Assumption.CPA ? "text" : "receiver";
  }
}
