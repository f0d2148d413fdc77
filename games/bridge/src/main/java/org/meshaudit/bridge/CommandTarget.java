package org.meshaudit.bridge;

import java.time.Duration;
import org.meshaudit.bridge.internal.ProcessTarget;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetException;

/** Makes a {@link Target} of a shell command that speaks the process bridge. */
public final class CommandTarget {
  private static final System.Logger LOG = System.getLogger(CommandTarget.class.getName());

  private CommandTarget() {}

  /** As {@link #start(String, Duration)}, with a timeout of 10 seconds. */
  public static Target start(String command) {
    return start(command, Runner.DEFAULT_PATIENCE);
  }

  /**
   * Starts the command, with this process's rights, and runs the conformance check. Its warnings
   * are logged. The process ends with the first audit of the target, or else with this JVM.
   *
   * @param timeout how long the command may take over one reply
   * @throws TargetException if the command does not keep to the bridge
   */
  public static Target start(String command, Duration timeout) {
    if (command.isBlank() || timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("a target needs a command, and a timeout above zero");
    }
    ProcessTarget target =
        ProcessTarget.start(
            command, timeout, warning -> LOG.log(System.Logger.Level.WARNING, warning));
    if (target.crash().isPresent()) {
      target.open().close();
      throw target.crash().get();
    }
    return target;
  }
}
