package org.meshaudit.cli;

import picocli.CommandLine.Command;

@Command(name = "selftest")
final class SelftestCommand {}
