package org.meshaudit.reports.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.SurveyFindings;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Explanation;
import org.meshaudit.games.internal.run.Look;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.target.Traits;

/** What the {@code report.json} of a stopped audit holds for {@code --resume}. */
public final class Checkpoint {
  private static final int LONGEST_TEXT = 4 << 20;

  private final JsonField root;
  private final JsonField own;

  Checkpoint(JsonField root) {
    this.root = root;
    own = root.get("checkpoint");
  }

  /** Adds nothing to the report of an audit that ran to its end. */
  static void write(ObjectNode root, Report report) {
    if (report.complete()) {
      return;
    }
    root.set("unfinished", Json.tree(report.unfinished()));
    ObjectNode own =
        root.putObject("checkpoint")
            .put("claimsGiven", report.options().claims().isPresent())
            .put("traits", report.traits().toString());
    // Where runs do not repeat, neither need the survey.
    if (report.survey().repeats() && !report.survey().equals(SurveyFindings.NONE)) {
      own.put("survey", new SurveyWords(report.survey()).sentences());
      own.put("frames", report.survey().fingerprint());
    }
    ArrayNode finished = own.putArray("finished");
    report.checks().stream()
        .filter(check -> !report.unfinished().contains(check.id()))
        .forEach(check -> write(finished.addObject(), check));
  }

  /** Adds the options that a replay of one check does without. */
  public Options restore(Options ofReplay) {
    JsonField more = root.get("options");
    Options options =
        ofReplay
            .withOnly(more.get("only").items().stream().map(JsonField::text).toList())
            .withFailFast(more.get("failFast").flag());
    return own.get("claimsGiven").flag() ? options.withClaims(claims()) : options;
  }

  public List<String> claims() {
    return root.get("options").get("claims").items().stream().map(JsonField::text).toList();
  }

  public String label() {
    return root.get("identity").get("label").text(LONGEST_TEXT);
  }

  /** Returns the build of meshaudit, which reports of the releases before it was recorded lack. */
  public String toolBuild() {
    return root.get("tool").optional("build").map(JsonField::text).orElse("not recorded");
  }

  public String targetBuild() {
    return root.get("identity").get("build").text();
  }

  public int resumptions() {
    return root.optional("run").map(run -> (int) run.get("resumed").whole()).orElse(0);
  }

  /** Returns whether a target says and sends what the audited one did, as far as is recorded. */
  public boolean fits(OpenTarget surveyed) {
    Traits traits = surveyed.traits();
    JsonField survey = own.get("survey");
    return own.get("traits").text().equals(traits.toString())
        && (survey.isAbsent()
            || (survey.text().equals(new SurveyWords(surveyed.survey()).sentences())
                && own.get("frames").text().equals(surveyed.survey().fingerprint())));
  }

  /** Returns the results of the checks that had ended, without the trials of their failures. */
  public List<CheckResult> finished(Plan plan) {
    Map<String, Check> checks =
        plan.checks().stream().collect(Collectors.toMap(Check::id, check -> check));
    return own.get("finished").items().stream()
        .map(
            saved -> {
              Check check = checks.get(saved.get("id").text());
              if (check == null) {
                throw new BadInputException("'" + saved.path() + "' is no check of this audit.");
              }
              return read(saved, check, plan.options().epsilonOf(check));
            })
        .toList();
  }

  private static void write(ObjectNode node, CheckResult check) {
    node.put("id", check.id())
        .put("verdict", check.verdict().toString())
        .put("searched", check.searched())
        .put("finding", check.finding());
    node.set("looks", Json.tree(check.looks()));
    ObjectNode effort = (ObjectNode) Json.tree(check.effort().withWarnings(List.of()));
    ArrayNode warnings = effort.putArray("warnings");
    check
        .effort()
        .warnings()
        .forEach(
            each ->
                warnings
                    .addObject()
                    .put("sentence", each.sentence())
                    .put("conversation", each.conversation()));
    node.set("effort", effort);
    check.witness().ifPresent(sample -> node.put("witness", sample));
    check.blame().ifPresent(blame -> node.set("blame", Json.tree(blame)));
    check.explanation().conversation().ifPresent(text -> node.put("conversation", text));
  }

  private static CheckResult read(JsonField saved, Check check, double epsilon) {
    JsonField witness = saved.get("witness");
    return new CheckResult(
        check,
        saved.get("verdict").oneOf(Verdict.values()),
        epsilon,
        saved.get("looks").items().stream()
            .map(look -> new Look(look.get("trials").whole(), SavedAudit.advantage(look)))
            .toList(),
        effort(saved.get("effort")),
        witness.isAbsent() ? OptionalLong.empty() : OptionalLong.of(witness.whole()),
        saved.get("searched").text(),
        new Explanation(
            saved.get("finding").text(LONGEST_TEXT),
            List.of(),
            saved.optional("blame").map(Checkpoint::blame),
            saved.optional("conversation").map(text -> text.text(LONGEST_TEXT))));
  }

  private static Effort effort(JsonField saved) {
    return new Effort(
        saved.get("aborted").whole(),
        saved.get("stranded").whole(),
        saved.get("cause").text(),
        saved.get("messages").whole(),
        saved.get("forgeries").whole(),
        saved.get("rounds").whole(),
        saved.get("deepest").whole(),
        saved.get("unverified").whole(),
        saved.get("warnings").items().stream()
            .map(
                each ->
                    Warning.of(each.get("sentence").text())
                        .shownBy(each.get("conversation").text(LONGEST_TEXT)))
            .toList());
  }

  private static Blame blame(JsonField saved) {
    return new Blame(
        saved.get("cause").oneOf(Blame.Cause.values()),
        saved.get("hop").text(),
        saved.get("explanation").text());
  }
}
