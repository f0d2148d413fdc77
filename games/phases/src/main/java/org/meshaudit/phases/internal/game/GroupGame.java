package org.meshaudit.phases.internal.game;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.games.internal.play.Mint;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Group;
import org.meshaudit.protocol.Identity;

/**
 * Mesh integrity inside a group of Alice, Bob and Mallory. Alice says nothing, so Mallory wins if
 * Bob's device shows any message as hers. The control is a message that Mallory writes as herself.
 */
public final class GroupGame extends AppGame {
  private final Group group = new Group("group", coins.nextSeed());

  private GroupGame(AppBlueprint app, TrialContext context) {
    super(app, context);
  }

  public static Trial play(AppBlueprint app, Consumer<GroupGame> adversary, TrialContext context) {
    GroupGame game = new GroupGame(app, context);
    List<Event> control = new ArrayList<>();
    game.play(
        Setup.of(ALICE, BOB, MALLORY).withDevice(MALLORY).sendEvery(1),
        () -> {
          game.act(BOB, "joins the group", bob -> bob.join(game.group));
          adversary.accept(game);
          control.addAll(game.hand(BOB, game.write(game.device(MALLORY))));
        });
    return game.end(
        Mint.MINT.wins(game.network.transcript()).stream()
            .findFirst()
            .map(
                forged ->
                    "Mallory, a member, wrote to the group, and Bob's device showed the message as Alice's."),
        Controls.unless(game.forgeries > 0, "no forgery was presented")
            .or(
                () ->
                    Controls.unless(
                        control.stream().anyMatch(Event.GroupMessage.class::isInstance),
                        "Bob did not accept an honest message to the group either")));
  }

  public Group group() {
    return group;
  }

  /** Returns the keys of Mallory's own device. */
  public Identity mallory() {
    return session.parts.get(number(MALLORY)).identity();
  }

  /** Makes Alice one of Bob's contacts. Otherwise he knows her only from announcements. */
  public void bobScansAlice() {
    act(BOB, "scans Alice's card", bob -> bob.add(card(ALICE)));
  }

  /** Has a device with any keys write to the group. Returns its announcement, and then its text. */
  public List<Bytes> forge(Identity claimed) {
    DeviceParts own = session.parts.get(number(MALLORY));
    forgeries++;
    return write(
        session.build(
            new DeviceParts(
                own.parts(), claimed, own.timing(), network.nowMs(), own.coins().fork(forgeries)),
            network.nowMs()));
  }

  private List<Bytes> write(Device writer) {
    Device usual = session.devices.set(number(MALLORY), writer);
    writer.join(group);
    act(MALLORY, "writes to the group", device -> device.send(group, net().randomBytes(16)));
    List<Bytes> frames = flush(MALLORY);
    session.devices.set(number(MALLORY), usual);
    return frames;
  }
}
