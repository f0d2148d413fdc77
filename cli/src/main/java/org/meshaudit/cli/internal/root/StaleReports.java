package org.meshaudit.cli.internal.root;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.meshaudit.cli.internal.options.OutputFolderOption;
import org.meshaudit.reports.internal.ReportFolder;

/** Removes the reports that a command line would have replaced, had it been understood. */
public final class StaleReports {
  private static final Set<String> WRITE_NONE =
      Set.of("compare", "demo", "help", "list", "model", "replay", "serve");

  private StaleReports() {}

  /** Reads the words itself, since the parser may have given up before {@code --out}. */
  public static void remove(List<String> words) {
    String command = words.stream().filter(word -> !word.startsWith("-")).findFirst().orElse("");
    List<String> folders = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).startsWith("--out=")) {
        folders.add(words.get(i).substring("--out=".length()));
      } else if (words.get(i).equals("--out") && i + 1 < words.size()) {
        folders.add(words.get(i + 1));
      }
    }
    if (folders.isEmpty() && command.equals("audit")) {
      folders.add(OutputFolderOption.DEFAULT);
    }
    if (!WRITE_NONE.contains(command)) {
      folders.stream().filter(folder -> !folder.isEmpty()).forEach(StaleReports::removeFrom);
    }
  }

  private static void removeFrom(String folder) {
    try {
      ReportFolder.removeVerdict(FileArguments.misreadFolder().orElse(Path.of("")).resolve(folder));
    } catch (InvalidPathException e) {
      // No folder can be reached by that name.
    }
  }
}
