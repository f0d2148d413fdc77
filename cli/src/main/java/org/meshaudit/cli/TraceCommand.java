package org.meshaudit.cli;

import picocli.CommandLine.Command;

@Command(name = "trace")
final class TraceCommand {}
