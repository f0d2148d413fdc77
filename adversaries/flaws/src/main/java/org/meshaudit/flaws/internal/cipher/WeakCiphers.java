package org.meshaudit.flaws.internal.cipher;

import java.util.Optional;
import java.util.function.BiFunction;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.RememberedCurve;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.ForwardingCipher;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signatures;
import org.meshaudit.protocol.internal.cipher.Signcryption;

/** Mistakes in how the whole signcryption is used. */
public final class WeakCiphers {
  private static final SignThenEncrypt SOUND = RememberedCurve.CIPHER;

  private WeakCiphers() {}

  /** The ephemeral key follows from the sender, the receiver and the text. */
  public static Signcryption deterministic() {
    return withCoins(
        (receiver, plaintext) -> receiver.bytes().hex() + Plaintexts.withoutStamp(plaintext).hex());
  }

  /** A sender has one ephemeral key, so each receiver always gets the same key and nonce. */
  public static Signcryption repeatedNonce() {
    return withCoins((receiver, plaintext) -> "once");
  }

  /** A second signature, over the receiver and the ciphertext, follows in the clear. */
  public static Signcryption signedOutside() {
    return new ForwardingCipher(SOUND) {
      @Override
      public int overhead() {
        return real.overhead() + Signatures.BYTES;
      }

      @Override
      public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
        Bytes sealed = real.seal(sender, receiver, plaintext, random);
        return Bytes.concat(
            sealed, Signatures.sign(sender, Bytes.concat(receiver.bytes(), sealed)));
      }

      @Override
      public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
        int end = Math.max(0, ciphertext.length() - Signatures.BYTES);
        Bytes signed = Bytes.concat(receiver.publicKey().bytes(), ciphertext.slice(0, end));
        return real.open(receiver, senders, ciphertext.slice(0, end))
            .filter(
                opened ->
                    Signatures.verify(
                        Signatures.verificationKey(opened.sender()),
                        signed,
                        ciphertext.slice(end)));
      }
    };
  }

  /**
   * The top bit of the ephemeral key is masked off, as RFC 7748 has it, before anything is checked.
   */
  public static Signcryption secondEncoding() {
    return new ForwardingCipher(SOUND) {
      @Override
      public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
        return real.open(receiver, senders, withoutTopBit(ciphertext));
      }
    };
  }

  /** Zeros follow the tag, and nobody reads them. */
  public static Signcryption uncheckedPadding(int length) {
    return new ForwardingCipher(SOUND) {
      @Override
      public int overhead() {
        return real.overhead() + length;
      }

      @Override
      public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
        return Bytes.concat(
            real.seal(sender, receiver, plaintext, random), Bytes.repeat(0, length));
      }

      @Override
      public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
        return real.open(
            receiver, senders, ciphertext.slice(0, Math.max(0, ciphertext.length() - length)));
      }
    };
  }

  /** The sender is named in the clear, and the name is believed. Nothing inside is signed. */
  public static Signcryption trustedLabel() {
    return new ForwardingCipher(new SignThenEncrypt(SOUND.kem(), SOUND.aead(), WeakProofs.none())) {
      @Override
      public int overhead() {
        return real.overhead() + KeyId.BYTES;
      }

      @Override
      public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
        return Bytes.concat(
            WeakProofs.id(sender.publicKey()), real.seal(sender, receiver, plaintext, random));
      }

      @Override
      public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
        return ciphertext.length() < overhead()
            ? Optional.empty()
            : real.open(
                receiver,
                ignored -> senders.find(new KeyId(ciphertext.asBuffer().getLong())),
                ciphertext.slice(KeyId.BYTES));
      }
    };
  }

  /** A dummy is random bytes, with the one bit cleared that no ephemeral key has set. */
  public static Signcryption randomDummies() {
    return new ForwardingCipher(SOUND) {
      @Override
      public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
        Bytes sealed = real.seal(sender, receiver, plaintext, random);
        Bytes noise = Coins.bytes(random, sealed.length());
        return Plaintexts.isDummy(plaintext) ? withoutTopBit(noise) : sealed;
      }
    };
  }

  /** Dummies go to the key of a device whose seed is all zeros. */
  public static Signcryption knownDummyKey() {
    PublicKey known =
        Blueprint.HARDENED
            .partsOf(Secret.of(new byte[32]), 0, Timing.DEFAULT)
            .identity()
            .publicKey();
    return new SignThenEncrypt(
        new FixedDummy(SOUND.kem(), known.bytes().slice(0, SOUND.kem().publicBytes())),
        SOUND.aead(),
        SOUND.authenticator());
  }

  private static Bytes withoutTopBit(Bytes ciphertext) {
    return ciphertext.length() >= 32 && ciphertext.get(31) >= 0x80
        ? ciphertext.flipBit(255)
        : ciphertext;
  }

  private static Signcryption withCoins(BiFunction<PublicKey, Bytes, String> label) {
    return new ForwardingCipher(SOUND) {
      @Override
      public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
        return real.seal(
            sender,
            receiver,
            plaintext,
            Coins.of(sender.secret()).fork(label.apply(receiver, plaintext)));
      }
    };
  }
}
