package org.meshaudit.flaws.internal.cipher;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Kem;

/** Sends every dummy to one key. */
record FixedDummy(Kem kem, Bytes key) implements Kem {
  @Override
  public Bytes dummyKey(RandomSource random) {
    return key;
  }

  @Override
  public int publicBytes() {
    return kem.publicBytes();
  }

  @Override
  public KeyPair generate(RandomSource random) {
    return kem.generate(random);
  }

  @Override
  public boolean accepts(Bytes publicKey) {
    return kem.accepts(publicKey);
  }

  @Override
  public Encapsulation encapsulate(Bytes publicKey, RandomSource random) {
    return kem.encapsulate(publicKey, random);
  }

  @Override
  public Optional<Secret> decapsulate(KeyPair receiver, Bytes header) {
    return kem.decapsulate(receiver, header);
  }
}
