package org.meshaudit.cli;

import picocli.CommandLine.Command;

@Command(name = "timing")
final class TimingCommand {}
