package org.meshaudit.flaws.internal.cipher;

import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** A cipher that is another in all that a subclass does not override. */
public abstract class Altered implements Signcryption {
  /** The cipher underneath. */
  protected final Signcryption sound;

  protected Altered(Signcryption sound) {
    this.sound = sound;
  }

  @Override
  public int overhead() {
    return sound.overhead();
  }

  @Override
  public Identity generate(RandomSource random) {
    return sound.generate(random);
  }

  @Override
  public boolean accepts(PublicKey key) {
    return sound.accepts(key);
  }

  @Override
  public PublicKey dummyReceiver(Identity sender, RandomSource random) {
    return sound.dummyReceiver(sender, random);
  }

  @Override
  public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
    return sound.seal(sender, receiver, plaintext, random);
  }

  @Override
  public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
    return sound.open(receiver, senders, ciphertext);
  }
}
