package org.meshaudit.cli.internal.audit;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.meshaudit.cli.internal.options.TargetOptions;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.reports.internal.Checkpoint;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.Provenance;
import org.meshaudit.reports.internal.SavedAudit;
import org.meshaudit.reports.internal.ToolBuild;

/**
 * Takes up a stopped audit. What the command line leaves out comes from the report, and what it
 * gives must agree with the report, since results of two different audits do not add up.
 */
final class Resumption {
  private final Path file;
  private final SavedAudit saved;
  private final Checkpoint checkpoint;
  private final Predicate<String> isGiven;

  Resumption(Path file, Predicate<String> isGiven) {
    this.file = file;
    this.isGiven = isGiven;
    saved = SavedAudit.toResume(file);
    checkpoint =
        saved
            .checkpoint()
            .orElseThrow(() -> refusal("its audit ran to the end. Leave out --resume."));
    same("the version of meshaudit", saved.version(), Provenance.toolVersion());
    same("the build of meshaudit", reading(checkpoint::toolBuild), ToolBuild.ID);
  }

  /** Takes the command line's options, and what {@code --expect} does to any options. */
  AuditStart start(
      TargetOptions target, Options given, UnaryOperator<Options> expected, String label) {
    Options options = reading(() -> checkpoint.restore(saved.options()));
    sameOptions(options, expected.apply(given));
    String savedLabel = reading(checkpoint::label);
    if (isGiven.test("--label")) {
      same("--label", savedLabel, label);
    }

    ReportOrigin origin = new ReportOrigin(target);
    Catalogue catalogue = target.catalogue();
    Plan plan = new Plan(catalogue, origin.targetOf(saved, catalogue), expected.apply(options));
    Provenance provenance = origin.provenance(plan.request().target(), savedLabel);
    same("the target", saved.target(), plan.request().target().name());
    same("the target's source", saved.source(), provenance.source());
    same("the target's program files", reading(checkpoint::targetBuild), provenance.build());
    same(
        "the SHA-256 of each --plugin",
        new TreeSet<>(saved.plugins()),
        new TreeSet<>(provenance.plugins().stream().map(Provenance.Plugin::sha256).toList()));
    if (!plan.checks().stream()
        .map(Check::id)
        .toList()
        .equals(saved.results().stream().map(SavedAudit.Result::id).toList())) {
      throw refusal("it has other checks than this build of meshaudit would play.");
    }
    OpenTarget surveyed = Runner.survey(plan, target.patience());
    if (!reading(() -> checkpoint.fits(surveyed))) {
      throw refusal("the target has changed: its sizes or its frames are not the report's.");
    }
    return new AuditStart(
        plan,
        provenance.resumed(reading(checkpoint::resumptions) + 1),
        reading(() -> checkpoint.finished(plan)));
  }

  private void sameOptions(Options then, Options now) {
    record Flag(String name, Function<Options, Object> value) {}
    List.of(
            new Flag("--seed", Options::seed),
            new Flag("--profile", Options::profile),
            new Flag("--epsilon", Options::epsilon),
            new Flag("--alpha", Options::alpha),
            new Flag("--search-effort", Options::searchEffort),
            new Flag("--fail-fast", Options::failFast),
            new Flag("--only", options -> new TreeSet<>(options.only())),
            new Flag(
                "--max-trials",
                options ->
                    options.maxTrials().isPresent() ? options.maxTrials().getAsLong() : "none"),
            new Flag(
                "--conversation",
                options ->
                    options.conversations().stream().map(Options.SavedConversation::text).toList()))
        .stream()
        .filter(flag -> isGiven.test(flag.name()))
        .forEach(flag -> same(flag.name(), flag.value().apply(then), flag.value().apply(now)));
    now.claims()
        .ifPresent(claims -> same("--claims", new TreeSet<>(reading(checkpoint::claims)), claims));
    same("the epsilons of --expect", then.epsilons(), now.epsilons());
  }

  private void same(String what, Object then, Object now) {
    if (!then.equals(now)) {
      throw refusal(
          "it differs in "
              + what
              + ", which was "
              + shown(then)
              + " and is now "
              + shown(now)
              + ". Give the same, or leave out --resume to start again.");
    }
  }

  private static String shown(Object value) {
    return "'" + Plain.line(Plain.cut(value.toString(), 100)) + "'";
  }

  private <T> T reading(Supplier<T> part) {
    try {
      return part.get();
    } catch (BadInputException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  private BadInputException refusal(String why) {
    return new BadInputException("Cannot resume " + file + ": " + why);
  }
}
