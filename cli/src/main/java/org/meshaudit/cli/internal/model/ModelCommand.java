package org.meshaudit.cli.internal.model;

import picocli.CommandLine.Command;

/** The capacity model's commands. */
@Command(
    name = "model",
    description = "Model the bandwidth, the delivery and the capacity of a crowd.",
    footer = {"", "Example:", "  meshaudit model run --devices 1000 --spacing 3"},
    subcommands = {
      ModelRunCommand.class,
      ModelCapacityCommand.class,
      ModelPageCommand.class,
      ModelFriendsCommand.class
    })
public final class ModelCommand {}
