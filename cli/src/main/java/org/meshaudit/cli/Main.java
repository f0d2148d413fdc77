package org.meshaudit.cli;

import picocli.CommandLine;

/** The entry point of {@code meshaudit}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Meshaudit()).execute(args));
  }
}
