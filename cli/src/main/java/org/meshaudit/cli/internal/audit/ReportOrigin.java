package org.meshaudit.cli.internal.audit;

import java.util.List;
import org.meshaudit.cli.internal.options.TargetOptions;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.target.Target;
import org.meshaudit.reports.internal.Provenance;
import org.meshaudit.reports.internal.SavedAudit;

/** What a command line says of where its target and strategies come from. */
record ReportOrigin(TargetOptions given) {
  private boolean namesTarget() {
    return given.command().isPresent() || given.name().isPresent();
  }

  List<Provenance.Plugin> plugins() {
    return given.plugins().stream().map(Provenance.Plugin::of).toList();
  }

  /** Returns the target that is given, or else the one that a report names. */
  Target targetOf(SavedAudit saved, Catalogue catalogue) {
    // An outside target may call itself anything, so its name must not select one of ours.
    if (saved.source() == Provenance.Source.COMMAND && !namesTarget()) {
      throw new BadInputException(
          "The audited target was a command, which reports do not record. Give it again with --target-cmd.");
    }
    if (saved.source() != Provenance.Source.BUILT_IN && !namesTarget() && plugins().isEmpty()) {
      throw new BadInputException(
          "The audited target is not built in. Give it again with --plugin, or name one with --target.");
    }
    return namesTarget() ? given.target(catalogue) : catalogue.target(saved.target());
  }

  Provenance provenance(Target target, String label) {
    if (given.command().isPresent()) {
      return new Provenance(
          Provenance.Source.COMMAND,
          "",
          label,
          plugins(),
          ProgramFiles.digest(given.command().get()),
          0);
    }
    // A plugin cannot take the name of a built-in target: the catalogue refuses duplicates.
    boolean builtIn =
        given.plugins().isEmpty()
            || Catalogue.load().targets().stream()
                .anyMatch(each -> each.name().equals(target.name()));
    return new Provenance(
        builtIn ? Provenance.Source.BUILT_IN : Provenance.Source.PLUGIN,
        target.description(),
        label,
        plugins());
  }
}
