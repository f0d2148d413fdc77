package org.meshaudit.flaws.internal.device;

import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.ControlLoop;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.Schedule;

/** Devices whose turns depend on their messages. */
public final class TurnFlaws {
  private final DeviceParts kit;
  private final Schedule regular;
  private int waiting;
  private boolean received;
  private long shiftMs;

  private TurnFlaws(DeviceParts kit) {
    this.kit = kit;
    regular = Schedule.periodic(kit.timing().sendRate(), kit.nowMs(), kit.streams().schedule());
  }

  /** A turn with nothing to send is skipped. */
  public static Node withoutCover(DeviceParts kit) {
    TurnFlaws turns = new TurnFlaws(kit);
    return turns.assemble(nowMs -> turns.regular.due(nowMs) && turns.waiting > 0);
  }

  /** A real message does not wait. */
  public static Node atOnce(DeviceParts kit) {
    TurnFlaws turns = new TurnFlaws(kit);
    return turns.assemble(nowMs -> turns.regular.due(nowMs) || turns.waiting > 0);
  }

  /** Each real message brings all later turns one round forward. */
  public static Node shifting(DeviceParts kit) {
    TurnFlaws turns = new TurnFlaws(kit);
    return turns.assemble(
        nowMs -> {
          boolean due = turns.regular.due(nowMs + turns.shiftMs);
          turns.shiftMs += due && turns.waiting > 0 ? Game.ROUND.toMillis() : 0;
          return due;
        });
  }

  /** A receiver answers with a sealed message of its own, which starts a bubble around it. */
  public static Node answering(DeviceParts kit) {
    TurnFlaws turns = new TurnFlaws(kit);
    return turns.assemble(nowMs -> turns.regular.due(nowMs) || turns.received);
  }

  private Node assemble(Schedule schedule) {
    Parts parts = kit.parts();
    Node node =
        new ControlLoop(
            parts.mailbox(kit.identity(), kit.streams().cipher()),
            parts.relays().create(parts.link(), kit.timing(), kit.nowMs(), kit.streams().relay()),
            schedule);
    return new Tap(
        new Watched(node, friend -> {}, () -> waiting++),
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          waiting -= activity.sent().size();
          received = !activity.delivered().isEmpty();
          return activity;
        });
  }
}
