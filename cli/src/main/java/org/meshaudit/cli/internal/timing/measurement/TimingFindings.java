package org.meshaudit.cli.internal.timing.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meshaudit.games.Verdict;
import org.meshaudit.hybrids.internal.timing.CraftedInput;
import org.meshaudit.hybrids.internal.timing.Gap;
import org.meshaudit.hybrids.internal.timing.Stopwatch;
import org.meshaudit.reports.internal.Numbers;
import org.meshaudit.reports.internal.RuleReport;

/**
 * What a run of the stopwatch allows one to say.
 *
 * @param resolution the smallest leak, in nanoseconds, that a pass must have been able to see
 */
record TimingFindings(Stopwatch.Result result, int pairs, long resolution) {
  private static final String RETRY = " Try a quieter machine, or more --pairs.";

  RuleReport of(String target) {
    List<RuleReport.Item> items = new ArrayList<>(List.of(open(), control(), mailbox()));
    result.crafted().forEach((input, gap) -> items.add(crafted(input, gap)));
    return new RuleReport(
        "timing",
        target,
        items,
        List.of(
            "Each figure is the median of "
                + Numbers.count(pairs)
                + " paired differences, with an interval at alpha "
                + Numbers.exact(Stopwatch.ALPHA)
                + ". One opening takes "
                + Numbers.count(result.usual())
                + " ns.",
            "This holds for this machine and this JVM. A pass does not show that the code runs in constant time."));
  }

  private RuleReport.Item open() {
    Gap gap = result.open();
    String id = "timing/open";
    String description =
        "The cipher takes as long to open a message that is ours as one that is not.";
    return judge(id, description, "Ours less theirs: " + words(gap) + ".", gap);
  }

  private RuleReport.Item crafted(CraftedInput input, Gap gap) {
    String id = "timing/" + input;
    String description = "The adversary sends the receiver " + input.description() + ".";
    String figure = "Crafted less theirs: " + words(gap) + ".";
    return input == CraftedInput.TUNED_SCALAR
        ? item(
            id,
            Verdict.KNOWN_LIMIT,
            description,
            figure + " Ed25519 verification takes variable time. It decides nothing.",
            gap)
        : judge(id, description, figure, gap);
  }

  private RuleReport.Item judge(String id, String description, String figure, Gap gap) {
    if (result.control().excludesZero()) {
      return item(
          id,
          Verdict.INCONCLUSIVE,
          description,
          figure + " The control is off, so this says nothing.",
          gap);
    }
    if (gap.excludesZero()) {
      return item(
          id,
          Verdict.FAIL,
          description,
          figure + " The time to open shows who the receiver is.",
          gap);
    }
    String seen = " One of " + Numbers.count(gap.width()) + " ns would have shown";
    return gap.width() > resolution
        ? item(
            id,
            Verdict.INCONCLUSIVE,
            description,
            figure
                + " The machine is too noisy to see a leak of "
                + Numbers.count(resolution)
                + " ns."
                + RETRY,
            gap)
        : item(id, Verdict.PASS, description, figure + " No leak was seen." + seen + ".", gap);
  }

  private RuleReport.Item control() {
    Gap gap = result.control();
    return item(
        "timing/control",
        gap.excludesZero() ? Verdict.INCONCLUSIVE : Verdict.PASS,
        "Two messages that are both ours take the same time.",
        "Ours less ours: "
            + words(gap)
            + "."
            + (gap.excludesZero() ? " That should be 0: the machine is too noisy." + RETRY : ""),
        gap);
  }

  private RuleReport.Item mailbox() {
    return item(
        "timing/mailbox",
        Verdict.KNOWN_LIMIT,
        "After opening, only the receiver has a message to parse, check for replay and deliver.",
        "Ours less theirs, with parsing, the replay check and delivery: "
            + words(result.mailbox())
            + ". Only the receiver has this work. It decides nothing.",
        result.mailbox());
  }

  private RuleReport.Item item(
      String id, Verdict verdict, String description, String finding, Gap gap) {
    return new RuleReport.Item(
        id,
        verdict,
        description,
        finding,
        new TreeMap<>(
            Map.of(
                "pairs",
                pairs,
                "medianNs",
                gap.median(),
                "lowerNs",
                gap.lower(),
                "upperNs",
                gap.upper())));
  }

  private static String words(Gap gap) {
    return Numbers.count(gap.median())
        + " ns, between "
        + Numbers.count(gap.lower())
        + " and "
        + Numbers.count(gap.upper());
  }
}
