package org.meshaudit.games.internal.run;

import java.util.Arrays;

/** Puts an exception from foreign code into one line. */
public final class Crashes {
  private Crashes() {}

  /** Returns the exception, and the innermost place outside the JDK and the challengers. */
  public static String describe(Throwable crash) {
    return crash
        + Arrays.stream(crash.getStackTrace())
            .filter(
                frame ->
                    !frame
                        .getClassName()
                        .matches(
                            "(java|jdk|sun|org\\.meshaudit\\.games|org\\.meshaudit\\.protocol)\\..*"))
            .findFirst()
            .map(frame -> " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
  }
}
