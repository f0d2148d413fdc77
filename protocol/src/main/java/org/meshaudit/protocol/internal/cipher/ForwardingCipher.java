package org.meshaudit.protocol.internal.cipher;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;

/** A cipher that is another in all that a subclass does not override. */
public abstract class ForwardingCipher implements Signcryption {
  /** The cipher underneath. */
  protected final Signcryption real;

  protected ForwardingCipher(Signcryption real) {
    this.real = real;
  }

  @Override
  public int overhead() {
    return real.overhead();
  }

  @Override
  public Identity generate(RandomSource random) {
    return real.generate(random);
  }

  @Override
  public boolean accepts(PublicKey key) {
    return real.accepts(key);
  }

  @Override
  public PublicKey dummyReceiver(Identity sender, RandomSource random) {
    return real.dummyReceiver(sender, random);
  }

  @Override
  public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
    return real.seal(sender, receiver, plaintext, random);
  }

  @Override
  public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
    return real.open(receiver, senders, ciphertext);
  }
}
