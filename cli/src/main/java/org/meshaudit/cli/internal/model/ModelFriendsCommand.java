package org.meshaudit.cli.internal.model;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.crowd.internal.Figures;
import org.meshaudit.crowd.internal.FriendTagCost;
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
    FriendTagCost cost = FriendTagCost.measure();
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "Trial decryption  " + Figures.brief(cost.decryptionMicros()) + " microseconds a message");
    out.println(
        "Per-friend MAC    "
            + Figures.brief(cost.perFriendMicros())
            + " microseconds a message and friend");
    out.println("The MAC stops paying at about " + Figures.count(cost.breakEven()) + " friends.");
    return ExitCode.PASS;
  }
}
