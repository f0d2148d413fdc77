package org.meshaudit.games.internal.run;

import java.util.Arrays;
import org.meshaudit.games.internal.BadInputException;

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

  /** Returns an error that names the usual cause, and the remedy. */
  public static BadInputException outOfMemory(OutOfMemoryError full) {
    return new BadInputException(
        "Java ran out of memory, with a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MiB. A trial keeps every frame that is sent, so large or many frames need a large heap."
            + " Give it more, as in JAVA_OPTS=-Xmx8g, or play on fewer --threads.",
        full);
  }
}
