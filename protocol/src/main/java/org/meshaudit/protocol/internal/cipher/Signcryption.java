package org.meshaudit.protocol.internal.cipher;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;

/**
 * The paper's (G, E, D). Mesh confidentiality assumes that a ciphertext hides its plaintext and its
 * receiver. Mesh integrity assumes that nobody can make a new ciphertext that opens as from an
 * honest sender, not even a receiver of that sender's other messages. It does not stop replays.
 */
public interface Signcryption {
  /** The senders from whom a receiver accepts messages. */
  @FunctionalInterface
  interface Senders {
    Optional<PublicKey> find(KeyId id);

    /** Returns the key with this id, or else any other, which takes as long to fetch. */
    default Optional<PublicKey> nearest(KeyId id) {
      return find(id);
    }
  }

  /** A plaintext and its authenticated sender. */
  record Opened(PublicKey sender, Bytes plaintext) {
    @Override
    public String toString() {
      return "Opened[" + plaintext.length() + " bytes]";
    }
  }

  /** Returns how much longer a ciphertext is than its plaintext. */
  int overhead();

  Identity generate(RandomSource random);

  /** Returns whether {@code key} is well formed, so that it may be sealed to. */
  boolean accepts(PublicKey key);

  /** Returns the receiver for a dummy of {@code sender}'s. Nobody may hold its secret. */
  PublicKey dummyReceiver(Identity sender, RandomSource random);

  Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random);

  /** Trial decryption. It does the same operations whoever the receiver was, and never throws. */
  Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext);
}
