package org.meshaudit.reports.internal;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Property;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.play.Feeding;
import org.meshaudit.games.internal.play.SurveyFindings;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.ViewLog;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Explanation;
import org.meshaudit.games.internal.run.Look;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.Graph;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Timing;
import org.meshaudit.reports.internal.gate.Expectations;
import org.meshaudit.reports.internal.gate.Gate;
import org.meshaudit.reports.internal.plot.Chart;
import org.meshaudit.reports.internal.plot.PlotPage;
import org.meshaudit.reports.internal.plot.Series;

/** Results made by hand, so that no test here plays a game. */
public final class Samples {
  /** Markup of every format, terminal escapes, a direction mark and half a surrogate pair. */
  public static final String HOSTILE =
      "<script>alert(1)</script><img src=x onerror=alert(1)>\"'&]]> \033[2J\0\233\u202e\ud800\n# |`*[a](http://a.test) @all {0}";

  private Samples() {}

  public static CheckResult check(String id, Verdict verdict) {
    return check(
        id,
        id.startsWith("mint/")
            ? Property.AUTHENTICITY
            : id.startsWith("replay/") ? Property.REPLAY : Property.RECEIVER,
        verdict);
  }

  public static CheckResult check(String id, Property property, Verdict verdict) {
    Check check = new Check(id, "Eve watches. Eve guesses.", property, Measure.GUESS);
    if (verdict == Verdict.NOT_APPLICABLE) {
      return CheckResult.of(check, verdict, 0.1, List.of(), Effort.NONE)
          .with(verdict, "It needs more.");
    }
    Advantage last =
        switch (verdict) {
          case PASS -> new Advantage(0.004, 0, 0.097);
          case INCONCLUSIVE -> new Advantage(0.1, 0, 0.4);
          default -> new Advantage(0.9, 0.3, 1);
        };
    List<Look> looks = List.of(new Look(16, new Advantage(0.5, 0, 1)), new Look(2048, last));
    return CheckResult.of(check, verdict, 0.1, looks, Effort.NONE)
        .with(verdict, verdict == Verdict.PASS ? "" : "It went so.");
  }

  public static Report report(CheckResult... checks) {
    return report("tiny-mesh", Options.of(Profile.QUICK, 7), checks);
  }

  public static Report report(String target, Options options, CheckResult... checks) {
    return new Report(
        target,
        new Traits(4, 3),
        SurveyFindings.NONE,
        options,
        Catalogue.of().properties().stream()
            .filter(each -> options.claims().map(ids -> ids.contains(each.toString())).orElse(true))
            .collect(Collectors.toSet()),
        0.001 / 64,
        List.of(checks),
        List.of(),
        List.of(),
        Duration.ofMillis(41_200),
        2);
  }

  /** Returns an audit with every verdict and a gate, and with {@code text} wherever text can go. */
  public static PublishedAudit audit(String text) {
    CheckResult failed = check("mconf/leak", Verdict.FAIL);
    Party sender = Party.honest(text);
    CheckResult leak =
        new CheckResult(
            new Check("mconf/leak", text, Property.RECEIVER, Measure.GUESS),
            Verdict.FAIL,
            0.1,
            failed.looks(),
            new Effort(
                1,
                2,
                text,
                4,
                5,
                6,
                2,
                3,
                List.of(Warning.of(text, Property.RECEIVER).shownBy(text))),
            OptionalLong.of(3),
            "",
            new Explanation(
                text,
                List.of(
                    trial(sender, List.of(noise(1, 241))),
                    trial(sender, List.of(noise(2, 241), noise(3, 12)))),
                Optional.of(new Blame(Blame.Cause.RECEIVER, text, text)),
                Optional.of(text),
                Optional.of(
                    view -> view.sightings().get(0).frame().get(7) == noise(2, 241).get(7))));
    Report report =
        report(
            text,
            Options.of(Profile.QUICK, 7)
                .withOnly(List.of(text))
                .withMaxTrials(4096)
                .withEpsilons(Map.of("mconf/fine", 0.1)),
            leak,
            check("mconf/fine", Verdict.PASS),
            check("cover/open", Verdict.INCONCLUSIVE),
            check("cover/queue", Verdict.KNOWN_LIMIT),
            check("mint/known", Verdict.FAIL),
            check("mint/other", Verdict.NOT_APPLICABLE),
            check("hybrid/hyb0-hyb1", Verdict.PASS),
            check("hybrid/hyb1-hyb2", Verdict.FAIL),
            check("hybrid/hyb2-hyb3", Verdict.PASS));
    Expectations expected =
        new Expectations(
            text,
            List.of(
                new Expectations.Line<>(2, "mint/known", text),
                new Expectations.Line<>(3, "mconf/fine", text)),
            List.of());
    return new PublishedAudit(
        report,
        new Provenance(
            Provenance.Source.PLUGIN,
            text,
            text,
            List.of(new Provenance.Plugin(text, "0".repeat(64)))),
        Optional.of(Gate.of(expected, List.of(), report)));
  }

  public static RuleReport findings(String text) {
    return new RuleReport(
        "trace check",
        text,
        List.of(
            new RuleReport.Item(
                "length",
                Verdict.PASS,
                text,
                "",
                Map.of("frames", 12, "lengths", List.of(241, 187))),
            new RuleReport.Item(
                "name", Verdict.FAIL, text, text, Map.of("seen", text, "p", 0.25), text)),
        List.of(text));
  }

  public static SelftestMatrix matrix(String text) {
    List<String> checks = IntStream.range(0, 50).mapToObj(i -> "mconf/check-" + i).toList();
    List<SelftestMatrix.Cell> cells =
        List.of(
            new SelftestMatrix.Cell(checks.get(0), Verdict.FAIL, 48, false),
            new SelftestMatrix.Cell(checks.get(1), Verdict.INCONCLUSIVE, 200, true),
            new SelftestMatrix.Cell(checks.get(2), Verdict.FAIL, 2400, false),
            new SelftestMatrix.Cell(checks.get(3), Verdict.PASS, 688, false));
    return new SelftestMatrix(
        7,
        checks,
        List.of(
            new SelftestMatrix.Row("leaky", text, "integrity", true, cells, List.of(text)),
            new SelftestMatrix.Row("sly", text, "cover", false, List.of(), List.of())),
        List.of(text),
        "1 of 2 flaws caught.");
  }

  public static PlotPage plots(String text) {
    Series series = new Series(text, 0, Series.Mark.MEASURED, List.of(new Series.Point(1, 1)));
    return new PlotPage(
        new Headline(text, text, Optional.empty(), text, text),
        List.of(
            new PlotPage.Section(
                text,
                text,
                List.of(List.of(text), List.of(text)),
                List.of(new Chart(text, text, text, List.of(series))))));
  }

  public static Bytes noise(long seed, int length) {
    byte[] bytes = new byte[length];
    new Random(seed).nextBytes(bytes);
    return Bytes.of(bytes);
  }

  public static PublicKey key(Party party) {
    return new PublicKey(noise(party.name().hashCode(), 32));
  }

  /** Returns a trial in which Alice broadcasts one of the frames in each round, and Eve listens. */
  public static Transcript trial(Bytes... frames) {
    return trial(ALICE, List.of(frames));
  }

  private static Transcript trial(Party sender, List<Bytes> frames) {
    Graph graph = new Graph(List.of(new Graph.Edge(sender, EVE)));
    List<EventLog.Round> rounds =
        IntStream.rangeClosed(1, frames.size())
            .mapToObj(
                i ->
                    new EventLog.Round(
                        i,
                        100L * i,
                        "",
                        graph,
                        List.of(),
                        Map.of(sender, new Step(List.of(frames.get(i - 1)), List.of(), List.of()))))
            .toList();
    List<Sighting> heard =
        IntStream.rangeClosed(1, frames.size())
            .mapToObj(i -> new Sighting(i, "", sender, List.of(EVE), frames.get(i - 1)))
            .toList();
    ViewLog view = new ViewLog(new Traits(4, 3), SurveyFindings.NONE);
    view.introduce(List.of(sender, BOB, EVE), Map.of(sender, key(sender), BOB, key(BOB)));
    return new Transcript(
        Timing.DEFAULT,
        rounds,
        List.of(),
        List.of(),
        0,
        List.of(),
        view.hearing(heard),
        Optional.empty(),
        Optional.empty(),
        Feeding.NONE,
        0,
        Transcript.Minutes.NONE);
  }
}
