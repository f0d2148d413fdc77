package org.meshaudit.protocol.directory;

import java.security.SecureRandom;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.directory.EcVrf;
import org.meshaudit.protocol.internal.directory.Ledger;

/**
 * The server's side. It commits to every name's key in a chain of signed roots, and proves each
 * answer. Who may register a name, and how often a client may ask, is for the server around it to
 * decide. It is not thread-safe. Later releases may add methods here.
 */
public interface Directory {
  /** Returns a new seed from {@link SecureRandom}. */
  static Secret generateSeed() {
    byte[] seed = new byte[Ledger.SEED_BYTES];
    new SecureRandom().nextBytes(seed);
    return Secret.of(seed);
  }

  /**
   * Starts an empty directory. All follows from the seed and the calls that are made, so a server
   * restarts by repeating its log of {@link #register} and {@link #publish}.
   */
  static Directory create(Secret seed) {
    return new Ledger(seed, EcVrf.P256);
  }

  /** Returns the public keys, which must reach clients by a trusted way such as the app itself. */
  Bytes key();

  /** Binds the card's name to its key from the next epoch on, in place of any earlier key. */
  void register(ContactCard card);

  /** Signs the root of the next epoch, and returns that epoch. The first is 1. */
  int publish();

  /** Returns the latest epoch, or 0 before the first. */
  int epoch();

  /** Proves the name's key in a published epoch, or that it had none. */
  Bytes prove(String name, int epoch);
}
