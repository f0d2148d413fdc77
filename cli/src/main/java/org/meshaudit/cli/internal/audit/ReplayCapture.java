package org.meshaudit.cli.internal.audit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Link;
import org.meshaudit.reports.internal.Numbers;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.Table;
import org.meshaudit.reports.internal.WholeFile;
import org.meshaudit.reports.internal.story.AiredFrame;
import org.meshaudit.traces.internal.sim.Playback;
import picocli.CommandLine.Option;

/** The options of {@code replay} that write the narrated trial as a capture. */
final class ReplayCapture {
  private static final int ADVERSARY = 0;

  @Option(
      names = "--capture",
      paramLabel = "FILE",
      description = "Also write the trial as a .pcapng file. It needs a built-in target on BLE.")
  private @Nullable Path file;

  @Option(
      names = "--world",
      paramLabel = "0|1",
      description = "Which world of a guessing game to capture (default: 0).")
  private int world;

  /** Refuses before any trial is played. */
  void check(Target target) {
    if (world != 0 && world != 1) {
      throw new BadInputException("--world must be 0 or 1, not " + world + ".");
    }
    if (file == null) {
      return;
    }
    // Also keeps a slip of the hand from replacing the report.
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".pcapng")) {
      throw new BadInputException(
          "--capture writes pcapng, so end the name of " + file + " in .pcapng.");
    }
    if (WhiteBox.blueprintOf(target)
        .filter(ours -> ours.parts().link() != Link.WIFI_DIRECT)
        .isEmpty()) {
      throw new BadInputException(
          "Cannot capture "
              + Plain.line(target.name())
              + ": its frames are not known to travel in BLE advertisements.");
    }
  }

  void write(CheckResult check, long seed, PrintWriter err) throws IOException {
    if (file == null) {
      return;
    }
    if (check.worlds().isEmpty()) {
      err.println("No capture was written: the check has no trial to narrate.");
      return;
    }
    Transcript trial = check.worlds().get(Math.min(world, check.worlds().size() - 1));
    List<Party> parties = trial.view().parties();
    ByteArrayOutputStream capture = new ByteArrayOutputStream();
    Playback playback = new Playback(seed, capture);
    int unfit = 0;
    for (AiredFrame aired : AiredFrame.in(trial)) {
      int sender = aired.isInjected() ? ADVERSARY : 1 + parties.indexOf(aired.party());
      unfit += playback.send(aired.nowMs(), sender, aired.frame()) ? 0 : 1;
    }
    WholeFile.write(file, capture.toByteArray());
    Table senders = new Table("ll").row(Playback.address(ADVERSARY), "the adversary's own frames");
    parties.forEach(party -> senders.row(Playback.address(1 + parties.indexOf(party)), party));
    err.print("Wrote " + Plain.line(file.toString()) + ", with these senders:\n" + senders);
    if (unfit > 0) {
      err.println(
          "It leaves out " + Numbers.counted(unfit, "frame") + " that no advertisement can hold.");
    }
  }
}
