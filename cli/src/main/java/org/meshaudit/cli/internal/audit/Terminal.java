package org.meshaudit.cli.internal.audit;

/**
 * The terminal behind standard error.
 *
 * @param columns its width, or 0 if there is none
 */
record Terminal(int columns, boolean hasColour) {
  static final Terminal NONE = new Terminal(0, false);

  /**
   * Java cannot ask whether standard error is a terminal, or how wide, so the start script says.
   */
  static Terminal ofStandardError() {
    int columns = Integer.getInteger("meshaudit.columns", 0);
    return columns > 0
        ? new Terminal(columns, System.getenv().getOrDefault("NO_COLOR", "").isEmpty())
        : NONE;
  }

  boolean exists() {
    return columns > 0;
  }

  String red(String text) {
    return hasColour ? "\033[1;31m" + text + "\033[0m" : text;
  }
}
