package org.meshaudit.cli;

import picocli.CommandLine.Command;

/** The root command. */
@Command(
    name = "meshaudit",
    mixinStandardHelpOptions = true,
    subcommands = {TraceCommand.class, ModelCommand.class, DemoCommand.class})
final class Meshaudit {}
