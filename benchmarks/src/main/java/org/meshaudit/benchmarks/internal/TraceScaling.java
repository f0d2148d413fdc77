package org.meshaudit.benchmarks.internal;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.meshaudit.traces.internal.check.AdTypeSelector;
import org.meshaudit.traces.internal.check.RuleResult;
import org.meshaudit.traces.internal.check.TraceCheck;
import org.meshaudit.traces.internal.check.TraceRule;
import org.meshaudit.traces.internal.check.TraceSettings;
import org.meshaudit.traces.internal.file.CaptureFiles;

/**
 * Prints the CPU time that one {@code trace check} takes, cold as a user meets it: {@code
 * TraceScaling sound_app|tagged_app|mesh ADDRESSES [FILE]}. A file that is named is kept.
 */
public final class TraceScaling {
  private TraceScaling() {}

  public static void main(String[] args) throws IOException {
    if (args.length < 2
        || !args[0].matches("sound_app|tagged_app|mesh")
        || !args[1].matches("[1-9]\\d{1,5}")) {
      System.err.println("Give sound_app, tagged_app or mesh, and from 10 to 999999 addresses.");
      System.exit(2);
    }
    CrowdCapture crowd = CrowdCapture.valueOf(args[0].toUpperCase(Locale.ROOT));
    Path file = args.length > 2 ? Path.of(args[2]) : Files.createTempFile("crowd", ".pcapng");
    if (args.length == 2) {
      file.toFile().deleteOnExit();
    }
    crowd.write(file, Integer.parseInt(args[1]));
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long before = system.getProcessCpuTime();
    try (CaptureFiles captures = CaptureFiles.open(List.of(file), InputStream.nullInputStream())) {
      RuleResult result =
          Objects.requireNonNull(
              TraceCheck.run(captures.logs(), settings(crowd))
                  .outcomes()
                  .get(TraceRule.LINKABILITY));
      System.out.printf(
          Locale.ROOT,
          "%s, %s addresses: %.1f CPU seconds, %s, %d chains%n",
          args[0],
          args[1],
          (system.getProcessCpuTime() - before) / 1e9,
          result.status(),
          result.chains().size());
    }
  }

  private static TraceSettings settings(CrowdCapture crowd) {
    TraceSettings usual = TraceSettings.DEFAULT;
    return crowd == CrowdCapture.MESH
        ? usual
        : new TraceSettings(
            AdTypeSelector.manufacturer(CrowdCapture.COMPANY),
            null,
            null,
            usual.digestInterval(),
            usual.keep(),
            usual.delay(),
            false,
            usual.alpha(),
            usual.filter());
  }
}
