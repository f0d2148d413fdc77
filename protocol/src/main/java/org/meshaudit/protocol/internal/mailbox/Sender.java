package org.meshaudit.protocol.internal.mailbox;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.cipher.KeyId;

/** What a mailbox remembers of one sender's traffic, to us or to one group. */
final class Sender {
  /** A digest can shuffle a whole outbox, and an unfinished notice has at least two pieces. */
  private static final int OPEN_NOTICES = Mailbox.OUTBOX_CAPACITY / 2;

  private final KeyId id;
  private final Freshness freshness;
  private final ReplayGuard guard;
  private final Reassembly pieces = new Reassembly(OPEN_NOTICES);

  Sender(PublicKey key, Freshness freshness) {
    this.id = KeyId.of(key);
    this.freshness = freshness;
    guard = freshness.newGuard(id);
  }

  boolean admit(Envelope envelope) {
    return guard.admit(envelope.stampMs());
  }

  Optional<Bytes> assemble(Envelope envelope) {
    return pieces.add(envelope);
  }

  /** Must be called before this is dropped, or its messages could be delivered again. */
  void retire() {
    freshness.retire(id);
  }
}
