package org.meshaudit.flaws.internal.device;

import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Activity;
import org.meshaudit.protocol.internal.ControlLoop;
import org.meshaudit.protocol.internal.ForwardingNode;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.Schedule;

/** Devices whose turns depend on their messages. */
public final class TurnFlaws {
  private final DeviceParts own;
  private final Schedule regular;
  private int waiting;
  private boolean received;
  private long shiftMs;

  private TurnFlaws(DeviceParts own) {
    this.own = own;
    regular = Schedule.periodic(own.timing().sendRate(), own.nowMs(), own.streams().schedule());
  }

  /** A turn with nothing to send is skipped. */
  public static Node withoutCover(DeviceParts own) {
    TurnFlaws turns = new TurnFlaws(own);
    return turns.assemble(nowMs -> turns.regular.due(nowMs) && turns.waiting > 0);
  }

  /** A real message does not wait. */
  public static Node atOnce(DeviceParts own) {
    TurnFlaws turns = new TurnFlaws(own);
    return turns.assemble(nowMs -> turns.regular.due(nowMs) || turns.waiting > 0);
  }

  /** Each real message brings all later turns one round forward. */
  public static Node shifting(DeviceParts own) {
    TurnFlaws turns = new TurnFlaws(own);
    return turns.assemble(
        nowMs -> {
          boolean due = turns.regular.due(nowMs + turns.shiftMs);
          turns.shiftMs += due && turns.waiting > 0 ? Game.ROUND.toMillis() : 0;
          return due;
        });
  }

  /** A receiver answers with a sealed message of its own, which starts a bubble around it. */
  public static Node answering(DeviceParts own) {
    TurnFlaws turns = new TurnFlaws(own);
    return turns.assemble(nowMs -> turns.regular.due(nowMs) || turns.received);
  }

  private Node assemble(Schedule schedule) {
    Parts parts = own.parts();
    Node node =
        new ControlLoop(
            own.mailbox(),
            parts.relays().create(parts.link(), own.timing(), own.nowMs(), own.streams().relay()),
            schedule);
    return new Tap(
        new ForwardingNode(node) {
          @Override
          public void send(PublicKey to, Bytes text) {
            super.send(to, text);
            waiting++;
          }
        },
        (nowMs, heard) -> {
          Activity activity = node.step(nowMs, heard);
          waiting -= activity.sent().size();
          received = !activity.delivered().isEmpty();
          return activity;
        });
  }
}
