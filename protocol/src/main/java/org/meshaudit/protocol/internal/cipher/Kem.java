package org.meshaudit.protocol.internal.cipher;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;

/** Key encapsulation whose header does not show the receiver. Its secret keys have 32 bytes. */
public interface Kem {
  int SECRET_BYTES = 32;

  /** A receiver's keys. */
  record KeyPair(Bytes publicKey, Secret secret) {}

  /** A header for the air, and the {@link Aead} key that it stands for. */
  record Encapsulation(Bytes header, Secret key) {}

  /** Returns the length of a public key, which is also that of a header. */
  int publicBytes();

  KeyPair generate(RandomGenerator random);

  boolean accepts(Bytes publicKey);

  Encapsulation encapsulate(Bytes publicKey, RandomGenerator random);

  /** Returns nothing only for a header that every receiver refuses. */
  Optional<Secret> decapsulate(KeyPair receiver, Bytes header);

  /** Returns a public key whose secret nobody holds. */
  default Bytes dummyKey(RandomGenerator random) {
    return generate(random).publicKey();
  }
}
