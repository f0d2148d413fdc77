package org.meshaudit.protocol.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Event;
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
    return step(nowMs, heard, event -> {});
  }

  /** Runs the loop once, and hands {@code events} all that arrived, direct messages included. */
  public Activity step(long nowMs, List<Bytes> heard, Consumer<Event> events) {
    List<Letter> delivered = new ArrayList<>();
    for (Bytes ciphertext : relay.hear(nowMs, heard)) {
      Optional<Event> event = mailbox.receive(nowMs, ciphertext);
      event.ifPresent(events);
      event.flatMap(arrived -> Letter.of(arrived, ciphertext)).ifPresent(delivered::add);
    }
    List<Letter> sent = new ArrayList<>();
    if (turns.due(nowMs)) {
      Mailbox.Turn turn = mailbox.sealNext(nowMs);
      relay.originate(nowMs, turn.ciphertext());
      turn.letter().ifPresent(sent::add);
    }
    return new Activity(relay.transmit(nowMs), sent, delivered);
  }
}
