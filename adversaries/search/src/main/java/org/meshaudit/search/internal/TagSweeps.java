package org.meshaudit.search.internal;

import java.util.Locale;
import java.util.Optional;
import org.meshaudit.games.Property;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.Mint;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.target.Target;
import org.meshaudit.search.internal.draw.ForgeryDraft;

/** The check {@code search/short-tag}, and what it may say when it finds nothing. */
final class TagSweeps {
  /** Three times the values of a tag find it 95 times in 100, since e^-3 is below 5%. */
  private static final int SWEEPS_A_PLACE = 3;

  private TagSweeps() {}

  /**
   * The built-in ciphers end in their tags, so on them the sweeps stay at each place for longer.
   */
  static Experiment of(Target target) {
    int atEachPlace = target instanceof WhiteBox ? SWEEPS_A_PLACE : 1;
    return new Search(
        SearchChecks.check(
            "search/short-tag",
            "Eve changes a message, and gives Bob a copy with every value of two bytes, at each place where a tag might be.",
            Property.AUTHENTICITY,
            target instanceof WhiteBox ? SWEEPS_A_PLACE : ForgeryDraft.TAG_PLACES.size()),
        Mint.MINT.game,
        context ->
            ForgeryDraft.sweep(
                context.index() / atEachPlace,
                context.coins().fork(Purpose.SCENE),
                context.opened()),
        sample -> false,
        TagSweeps::qualify,
        Optional.empty());
  }

  /**
   * From outside, a forgery that a checksum or a header stopped looks like one that the tag did. So
   * only a target whose construction is known can pass.
   */
  private static CheckResult qualify(CheckResult result, OpenTarget opened) {
    if (result.effort().idle() > 0) {
      return result.with(
          Verdict.NOT_APPLICABLE,
          "No forgery was accepted, but nothing shows that they were read: "
              + result.effort().cause()
              + ". Read the tag's length in the code.");
    } else if (result.verdict() != Verdict.PASS) {
      return result;
    } else if (!(opened.target() instanceof WhiteBox)) {
      return result.with(
          Verdict.NOT_APPLICABLE,
          String.format(
              Locale.ROOT,
              "None of %,d forged frames was accepted, and the genuine messages among them were. But nothing shows that they reached the tag, and were not stopped by a checksum or a header. Read the tag's length in the code.",
              result.effort().forgeries()));
    }
    int bits =
        63 - Long.numberOfLeadingZeros(Math.max(1, result.effort().forgeries() / SWEEPS_A_PLACE));
    return result.foundNothing(
        "Bob accepted the genuine messages among the forgeries, and the original after them. Were a tag of "
            + bits
            + " bits or fewer all that guards the ciphertext, a forgery would have passed 95 times in 100.");
  }
}
