package org.meshaudit.hybrids.internal.primitive;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** The challenger of ciphertext integrity with several users, all of them friends. */
public final class IntegrityChallenger extends CipherChallenger implements Oracles.Opening {
  private record Sealed(PublicKey sender, PublicKey receiver, Bytes ciphertext) {}

  private final Set<Sealed> sealed = new HashSet<>();

  public IntegrityChallenger(Signcryption cipher, RandomSource coins) {
    super(cipher, coins);
  }

  @Override
  public Bytes seal(PublicKey sender, Side side) {
    Bytes ciphertext = super.seal(sender, side);
    sealed.add(new Sealed(sender, side.receiver(), ciphertext));
    return ciphertext;
  }

  @Override
  public Optional<Signcryption.Opened> open(
      PublicKey receiver, Signcryption.Senders senders, Bytes ciphertext) {
    return cipher.open(identity(receiver), senders, ciphertext);
  }

  /**
   * The output phase: whether an honest receiver opens {@code ciphertext} as from an honest sender
   * who never sealed it for that receiver.
   */
  public boolean isForgery(PublicKey receiver, Bytes ciphertext) {
    return isHonest(receiver)
        && open(receiver, this::find, ciphertext)
            .map(Signcryption.Opened::sender)
            .filter(this::isHonest)
            .filter(sender -> !sealed.contains(new Sealed(sender, receiver, ciphertext)))
            .isPresent();
  }
}
