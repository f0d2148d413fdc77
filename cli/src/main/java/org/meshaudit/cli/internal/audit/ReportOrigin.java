package org.meshaudit.cli.internal.audit;

import java.util.List;
import org.meshaudit.cli.internal.options.TargetOptions;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.target.Target;
import org.meshaudit.reports.internal.Provenance;

/** What a command line says of where its target and strategies come from. */
record ReportOrigin(TargetOptions given) {
  boolean namesTarget() {
    return given.command().isPresent() || given.name().isPresent();
  }

  List<Provenance.Plugin> plugins() {
    return given.plugins().stream().map(Provenance.Plugin::of).toList();
  }

  Provenance provenance(Target target, String label) {
    if (given.command().isPresent()) {
      return new Provenance(Provenance.Source.COMMAND, "", label, plugins());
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
