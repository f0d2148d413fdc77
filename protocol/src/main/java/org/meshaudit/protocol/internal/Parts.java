package org.meshaudit.protocol.internal;

import java.util.function.Supplier;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signcryption;
import org.meshaudit.protocol.internal.mailbox.Envelope;
import org.meshaudit.protocol.internal.mailbox.Mailbox;
import org.meshaudit.protocol.internal.mailbox.Policy;
import org.meshaudit.protocol.internal.mailbox.ReplayGuard;
import org.meshaudit.protocol.internal.mailbox.ReplayWindow;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.SmartRelay;

/** The choices that make a kind of device. An audit swaps one at a time. */
public record Parts(
    Link link, Signcryption cipher, Relay.Factory relays, Supplier<ReplayGuard> replayGuards) {
  /** The protocol as it ships. */
  public static Parts hardened(Link link) {
    return new Parts(link, SignThenEncrypt.HARDENED, SmartRelay::new, ReplayWindow::new);
  }

  public Parts withCipher(Signcryption other) {
    return new Parts(link, other, relays, replayGuards);
  }

  public Parts withRelays(Relay.Factory other) {
    return new Parts(link, cipher, other, replayGuards);
  }

  public Parts withReplayGuards(Supplier<ReplayGuard> other) {
    return new Parts(link, cipher, relays, other);
  }

  /** Returns the length of every plaintext that the cipher seals. */
  public int plaintextBytes() {
    return Frame.bodyBytes(link) - cipher.overhead();
  }

  /** Returns the length of the longest text. */
  public int textBytes() {
    return plaintextBytes() - Envelope.HEADER_BYTES;
  }

  public Mailbox mailbox(Identity identity, RandomSource random) {
    return mailbox(identity, Policy.DEFAULT, random);
  }

  public Mailbox mailbox(Identity identity, Policy policy, RandomSource random) {
    return new Mailbox(identity, cipher, plaintextBytes(), replayGuards, policy, random);
  }

  /** The paper's {@code join}. */
  public Node join(Identity identity, Timing timing, long nowMs, Streams streams) {
    return start(mailbox(identity, streams.cipher()), timing, nowMs, streams);
  }

  /** Puts a mailbox on the air, with an empty relay and a newly drawn turn. */
  public ControlLoop start(Mailbox mailbox, Timing timing, long nowMs, Streams streams) {
    return new ControlLoop(
        mailbox,
        relays.create(link, timing, nowMs, streams.relay()),
        Schedule.periodic(timing.sendRate(), nowMs, streams.schedule()));
  }
}
