package org.meshaudit.flaws.internal.cipher;

import java.util.Optional;
import org.meshaudit.games.internal.device.RememberedCurve;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.ForwardingCipher;

/** Puts a label in the clear before each ciphertext. A copy inside keeps it from being changed. */
public final class Labelled extends ForwardingCipher {
  /** Makes a label. Only its first bytes are used. */
  @FunctionalInterface
  public interface Labeller {
    Bytes label(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random);
  }

  private final int length;
  private final Labeller labeller;

  public Labelled(int length, Labeller labeller) {
    super(RememberedCurve.CIPHER);
    this.length = length;
    this.labeller = labeller;
  }

  @Override
  public int overhead() {
    return real.overhead() + 2 * length;
  }

  @Override
  public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
    Bytes label = labeller.label(sender, receiver, plaintext, random).slice(0, length);
    return Bytes.concat(label, real.seal(sender, receiver, Bytes.concat(label, plaintext), random));
  }

  @Override
  public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
    if (ciphertext.length() < overhead()) {
      return Optional.empty();
    }
    return real.open(receiver, senders, ciphertext.slice(length))
        .filter(opened -> opened.plaintext().slice(0, length).equals(ciphertext.slice(0, length)))
        .map(opened -> new Opened(opened.sender(), opened.plaintext().slice(length)));
  }
}
