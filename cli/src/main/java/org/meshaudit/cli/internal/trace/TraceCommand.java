package org.meshaudit.cli.internal.trace;

import picocli.CommandLine.Command;

/** {@code meshaudit trace}. */
@Command(
    name = "trace",
    description = "Read, check and simulate captures of Bluetooth LE advertisements.",
    footer = {
      "",
      "Example:",
      "  meshaudit trace record --out mesh.pcapng",
      "  meshaudit trace check mesh.pcapng"
    },
    subcommands = {
      TraceAdvertisersCommand.class,
      TraceDumpCommand.class,
      TraceCheckCommand.class,
      TraceRecordCommand.class
    })
public final class TraceCommand {}
