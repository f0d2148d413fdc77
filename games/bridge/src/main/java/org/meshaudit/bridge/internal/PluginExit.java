package org.meshaudit.bridge.internal;

import java.util.Arrays;

/**
 * Keeps a plugin that calls {@link System#exit} from choosing the exit code, which scripts read as
 * the verdict. The call cannot be stopped, but a shutdown hook can see who made it.
 */
final class PluginExit {
  private static final String LOADER = "meshaudit-plugin ";
  private static final int BROKEN_PLUGIN = 2;

  static {
    // ChildProcess registers a hook when it is first used, which would throw once the shutdown has
    // begun.
    ChildProcess.checkNotShuttingDown();
    Runtime.getRuntime().addShutdownHook(new Thread(PluginExit::check, "meshaudit-plugin-exit"));
  }

  private PluginExit() {}

  /** Returns the name for a plugin's class loader, by which its frames are known on a stack. */
  static String loaderName(Plugin plugin) {
    return LOADER + plugin.path();
  }

  private static void check() {
    for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
      Arrays.stream(stack)
          .dropWhile(frame -> !isExit(frame))
          .filter(frame -> String.valueOf(frame.getClassLoaderName()).startsWith(LOADER))
          .findFirst()
          .ifPresent(PluginExit::halt);
    }
  }

  private static boolean isExit(StackTraceElement frame) {
    return frame.getClassName().equals("java.lang.Runtime") && frame.getMethodName().equals("exit");
  }

  private static void halt(StackTraceElement caller) {
    String message =
        "meshaudit: Plugin "
            + caller.getClassLoaderName().substring(LOADER.length())
            + ": it called System.exit (at "
            + caller.getFileName()
            + ":"
            + caller.getLineNumber()
            + "), so there is no verdict.";
    System.err.println(message.replaceAll("\\p{C}", "?"));
    ChildProcess.killAll();
    Runtime.getRuntime().halt(BROKEN_PLUGIN);
  }
}
