package org.meshaudit.cli.internal.model;

import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.crowd.internal.FriendTagCost;
import org.meshaudit.crowd.internal.report.ModelText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code meshaudit model friends}. */
@Command(
    name = "friends",
    description = "Time the per-friend MAC against trial decryption on this machine.",
    footer = {"", "Example:", "  meshaudit model friends"})
final class ModelFriendsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(ModelText.of(FriendTagCost.measure()));
    return ExitCode.PASS;
  }
}
