package org.meshaudit.protocol.internal;

import java.util.ArrayList;
import java.util.List;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.mailbox.Mailbox;
import org.meshaudit.protocol.internal.relay.Relay;

/**
 * The paper's main loop. Ciphertexts cross between relay and mailbox here, and nothing else does:
 * what the mailbox opens goes to the caller alone, so the relay and the schedule cannot depend on
 * it.
 */
public final class ControlLoop implements Node {
  private final Mailbox mailbox;
  private final Relay relay;
  private final Schedule turns;

  public ControlLoop(Mailbox mailbox, Relay relay, Schedule turns) {
    this.mailbox = mailbox;
    this.relay = relay;
    this.turns = turns;
  }

  @Override
  public PublicKey publicKey() {
    return mailbox.publicKey();
  }

  @Override
  public void befriend(PublicKey friend) {
    mailbox.befriend(friend);
  }

  @Override
  public void send(PublicKey to, Bytes text) {
    mailbox.queue(to, text);
  }

  @Override
  public Activity step(long nowMs, List<Bytes> heard) {
    Activity activity = transmit(nowMs, nowMs, heard);
    List<Letter> delivered = new ArrayList<>();
    mailbox.openHeld(
        nowMs,
        mailbox.unopened(),
        (event, ciphertext) -> Letter.of(event, ciphertext).ifPresent(delivered::add));
    return new Activity(activity.broadcast(), activity.sent(), delivered);
  }

  /**
   * Runs the half of the loop that reaches the air, and leaves what it heard in the mailbox
   * unopened. The wall clock only stamps the message.
   */
  public Activity transmit(long steadyMs, long wallMs, List<Bytes> heard) {
    mailbox.hold(steadyMs, relay.hear(steadyMs, heard));
    List<Letter> sent = new ArrayList<>();
    if (turns.due(steadyMs)) {
      Mailbox.Turn turn = mailbox.sealNext(wallMs);
      relay.originate(steadyMs, turn.ciphertext());
      turn.letter().ifPresent(sent::add);
    }
    return new Activity(relay.transmit(steadyMs), sent, List.of());
  }
}
