package org.meshaudit.protocol.internal.cipher;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.RandomSource;

/** Key encapsulation whose header does not show the receiver. Its secret keys have 32 bytes. */
public interface Kem {
  int SECRET_BYTES = 32;

  /** A receiver's keys. */
  record KeyPair(Bytes publicKey, Secret secret) {}

  /** A header for the air, and the {@link Aead} key that it stands for. */
  record Encapsulation(Bytes header, Secret key) {}

  /** Returns the length of a public key, which is also that of a header. */
  int publicBytes();

  KeyPair generate(RandomSource random);

  boolean accepts(Bytes publicKey);

  Encapsulation encapsulate(Bytes publicKey, RandomSource random);

  /** Returns nothing only for a header that every receiver refuses. */
  Optional<Secret> decapsulate(KeyPair receiver, Bytes header);

  /** Returns a public key whose secret nobody holds. */
  default Bytes dummyKey(RandomSource random) {
    return generate(random).publicKey();
  }
}
