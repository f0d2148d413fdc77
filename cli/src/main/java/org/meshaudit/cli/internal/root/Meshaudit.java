package org.meshaudit.cli.internal.root;

import org.meshaudit.cli.internal.audit.AuditCommand;
import org.meshaudit.cli.internal.audit.CompareCommand;
import org.meshaudit.cli.internal.audit.ListCommand;
import org.meshaudit.cli.internal.audit.ReplayCommand;
import org.meshaudit.cli.internal.demo.DemoCommand;
import org.meshaudit.cli.internal.model.ModelCommand;
import org.meshaudit.cli.internal.selftest.SelftestCommand;
import org.meshaudit.cli.internal.serve.ServeCommand;
import org.meshaudit.cli.internal.timing.TimingCommand;
import org.meshaudit.cli.internal.trace.TraceCommand;
import org.meshaudit.reports.internal.Provenance;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The root command. */
@Command(
    name = "meshaudit",
    description =
        "Plays security games against a mesh messenger, and bounds each adversary's advantage.",
    mixinStandardHelpOptions = true,
    versionProvider = Meshaudit.Version.class,
    scope = ScopeType.INHERIT,
    usageHelpWidth = 100,
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  meshaudit audit --target paper",
      "",
      "Exit codes: 0 pass, 1 fail, 2 bad usage, input, target or plugin, 3 inconclusive."
    },
    subcommands = {
      AuditCommand.class,
      ReplayCommand.class,
      CompareCommand.class,
      ListCommand.class,
      SelftestCommand.class,
      TimingCommand.class,
      ServeCommand.class,
      TraceCommand.class,
      ModelCommand.class,
      DemoCommand.class,
      HelpCommand.class
    })
public final class Meshaudit {
  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"meshaudit " + Provenance.toolVersion()};
    }
  }
}
