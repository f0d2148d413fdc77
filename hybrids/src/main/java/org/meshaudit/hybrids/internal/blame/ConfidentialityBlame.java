package org.meshaudit.hybrids.internal.blame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.strategy.View;
import org.meshaudit.hybrids.internal.clue.Evidence;
import org.meshaudit.hybrids.internal.coupled.Difference;
import org.meshaudit.hybrids.internal.hop.Hop;
import org.meshaudit.hybrids.internal.primitive.Assumption;
import org.meshaudit.hybrids.internal.reduction.HopReduction;

/**
 * Follows a winning guess through the proof. Its advantage is the sum of those on the three hops,
 * so one of them shows it. If that hop's reduction then wins the cipher's game, the cipher is
 * broken. If the advantage is lost in the reduction, it came from what the devices did.
 */
final class ConfidentialityBlame {
  /** The chance, for each of the three hops, that a test finds an advantage where there is none. */
  private static final double ALPHA = 1e-4;

  /** The reduction counts as having no advantage while bets on one have not doubled. */
  private static final double QUIET = 0.5;

  private final HybridTrials trials;
  private final Predicate<View> guess;
  private final long budget;
  private final List<List<Boolean>> outputs = new ArrayList<>();

  /** Allows six times the pairs that the check needed to fail, and some more. */
  ConfidentialityBlame(HybridTrials trials, Predicate<View> guess, long trialsToFail) {
    this.trials = trials;
    this.guess = guess;
    budget = 200 + 3 * trialsToFail;
  }

  Blame find() {
    List<Evidence> hops = new ArrayList<>(Collections.nCopies(Hop.OUTER.size(), Evidence.NONE));
    for (int sample = 0; sample < budget; sample++) {
      for (int hop = 0; hop < hops.size(); hop++) {
        hops.set(hop, hops.get(hop).plus(score(sample, hop)));
      }
      for (int hop = 0; hop < hops.size(); hop++) {
        if (hops.get(hop).showsEither(ALPHA)) {
          return trials.target() instanceof WhiteBox known
              ? reduce(known, hop, hops.get(hop))
              : fromOutside(Hop.OUTER.get(hop), hops.get(hop));
        }
      }
    }
    return new Blame(
        Blame.Cause.UNKNOWN,
        "Hyb0 to Hyb3",
        String.format(
            Locale.ROOT, "No single hop showed the advantage in %,d pairs of trials.", budget));
  }

  private Blame reduce(WhiteBox target, int index, Evidence onHop) {
    Hop hop = Hop.OUTER.get(index);
    int direction = onHop.up() > onHop.down() ? 1 : -1;
    Evidence reduced = Evidence.NONE;
    Evidence lost = Evidence.NONE;
    boolean challenged = false;
    for (int sample = 0; sample < budget; sample++) {
      HopReduction.Trial zero = trials.reduced(target, sample, hop, false);
      HopReduction.Trial one = trials.reduced(target, sample, hop, true);
      challenged |= zero.challenges() > 0;
      int score = Boolean.compare(one.output(guess), zero.output(guess));
      reduced = reduced.plus(score);
      lost = lost.plus(direction * (score(sample, index) - score));
      String start = shown(onHop) + " Reduced to an adversary of " + hop.assumption().words();
      if (reduced.showsEither(ALPHA)) {
        return new Blame(
            hop.assumption() == Assumption.CPA ? Blame.Cause.TEXT : Blame.Cause.RECEIVER,
            hop.name(),
            start + ", it beats the cipher alone with " + reduced.words() + ".");
      }
      if (challenged && lost.showsUp(ALPHA) && !reduced.showsEither(QUIET)) {
        return new Blame(
            Blame.Cause.BEHAVIOUR,
            hop.name(),
            start + ", it has " + reduced.words() + ". " + unfaithful(target, hop, sample));
      }
    }
    return new Blame(
        Blame.Cause.UNKNOWN,
        hop.name(),
        shown(onHop) + " Its reduction neither clearly kept that advantage nor clearly lost it.");
  }

  /**
   * With b = 0 the reduction's devices get the messages of the first hybrid, and lack only their
   * keys. With b = 1 the sender does not know the true message either.
   */
  private String unfaithful(WhiteBox target, Hop hop, int last) {
    int index = Hop.OUTER.indexOf(hop);
    for (int sample = 0; sample <= last; sample++) {
      Optional<String> difference =
          Difference.between(
              trials.hybrids(sample).get(index).transcript(),
              "when it decrypts",
              trials.reduced(target, sample, hop, false).simulated().transcript(),
              "when it does not");
      if (difference.isPresent()) {
        return "The reduction never decrypts, and is not faithful here, because what a device"
            + " sends depends on decryption. "
            + difference.get();
      }
    }
    return "The reduction is not faithful here, because what a device sends depends on the "
        + subject(hop)
        + " other than through the ciphertext.";
  }

  private static Blame fromOutside(Hop hop, Evidence onHop) {
    return new Blame(
        Blame.Cause.UNKNOWN,
        hop.name(),
        shown(onHop)
            + " So the "
            + subject(hop)
            + " leaks: either the cipher lacks "
            + hop.assumption().words()
            + ", or a device acts on the "
            + subject(hop)
            + ". Telling which needs the cipher apart from the device.");
  }

  private int score(int sample, int hop) {
    if (sample == outputs.size()) {
      outputs.add(trials.hybrids(sample).stream().map(played -> played.output(guess)).toList());
    }
    return Boolean.compare(outputs.get(sample).get(hop + 1), outputs.get(sample).get(hop));
  }

  private static String shown(Evidence onHop) {
    return "On this hop the same guess has an advantage of " + onHop.words() + ".";
  }

  private static String subject(Hop hop) {
    return hop.assumption() == Assumption.CPA ? "text" : "receiver";
  }
}
