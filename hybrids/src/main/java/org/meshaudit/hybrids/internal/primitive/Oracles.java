package org.meshaudit.hybrids.internal.primitive;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** What an adversary of the signcryption may ask in every game. There are any number of users. */
public interface Oracles {
  /** A plaintext and its receiver. */
  record Side(PublicKey receiver, Bytes plaintext) {}

  /** The oracles of CPA security and of key anonymity. Neither game decrypts. */
  interface LeftOrRight extends Oracles {
    /** Seals the side that the hidden bit selects. */
    Bytes challenge(PublicKey sender, Side zero, Side one);
  }

  /** The oracles of ciphertext integrity. */
  interface Opening extends Oracles {
    Optional<Signcryption.Opened> open(
        PublicKey receiver, Signcryption.Senders senders, Bytes ciphertext);
  }

  PublicKey newUser();

  /** Hands over a user's secret. No challenge to that user, and no forgery of it, then counts. */
  Identity corrupt(PublicKey user);

  PublicKey dummyReceiver(PublicKey sender);

  Bytes seal(PublicKey sender, Side side);
}
