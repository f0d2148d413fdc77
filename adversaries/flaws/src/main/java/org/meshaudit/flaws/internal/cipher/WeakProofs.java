package org.meshaudit.flaws.internal.cipher;

import java.util.Optional;
import org.meshaudit.games.internal.device.RememberedCurve;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.protocol.internal.cipher.Aead;
import org.meshaudit.protocol.internal.cipher.Authenticator;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.SenderSignature;
import org.meshaudit.protocol.internal.cipher.Signatures;
import org.meshaudit.protocol.internal.cipher.Signcryption.Opened;
import org.meshaudit.protocol.internal.cipher.Signcryption.Senders;

/** Weak ways to prove who wrote a plaintext. */
public final class WeakProofs {
  /** The paper's example: a signature over the sender's key and the text. */
  public static final Authenticator NO_RECEIVER =
      new SenderSignature(
          (sender, context, plaintext) -> Bytes.concat(sender.bytes(), plaintext),
          RememberedCurve.CURVE);

  /** Makes the bytes between the sender's id and the plaintext. */
  private interface Prover {
    Bytes prove(Identity sender, Authenticator.Context context, Bytes plaintext);
  }

  private interface Verifier {
    boolean verify(Bytes proof, Authenticator.Context context, Bytes plaintext);
  }

  /** Lays out {@code sender id | proof | plaintext}, and never ties the proof to that id. */
  private record Unbound(int proofBytes, Prover prover, Verifier verifier)
      implements Authenticator {
    @Override
    public int overhead() {
      return KeyId.BYTES + proofBytes;
    }

    @Override
    public Bytes attach(Identity sender, Context context, Bytes plaintext) {
      return Bytes.concat(
          id(sender.publicKey()), prover.prove(sender, context, plaintext), plaintext);
    }

    @Override
    public Optional<Opened> check(Senders senders, Context context, Aead.Decrypted inner) {
      Bytes bytes = inner.plaintext();
      Bytes plaintext = bytes.slice(overhead());
      return senders
          .find(new KeyId(bytes.asBuffer().getLong()))
          .filter(
              sender ->
                  inner.authentic()
                      && verifier.verify(bytes.slice(KeyId.BYTES, overhead()), context, plaintext))
          .map(sender -> new Opened(sender, plaintext));
    }
  }

  /** Signs as the protocol does, and checks in a way of its own. */
  private abstract static class Signing implements Authenticator {
    @Override
    public int overhead() {
      return SenderSignature.BOUND.overhead();
    }

    @Override
    public Bytes attach(Identity sender, Context context, Bytes plaintext) {
      return SenderSignature.BOUND.attach(sender, context, plaintext);
    }
  }

  private WeakProofs() {}

  /** The sender's id and no signature, so that a weak outer layer is not masked. */
  public static Authenticator none() {
    return new Unbound(
        0, (sender, context, plaintext) -> Bytes.EMPTY, (proof, context, plaintext) -> true);
  }

  public static Authenticator resultIgnored() {
    return new Unbound(Signatures.BYTES, WeakProofs::sign, (proof, context, plaintext) -> true);
  }

  public static Authenticator carriedKey() {
    return new Unbound(
        Signatures.KEY_BYTES + Signatures.BYTES,
        (sender, context, plaintext) ->
            Bytes.concat(
                Signatures.verificationKey(sender.publicKey()), sign(sender, context, plaintext)),
        (proof, context, plaintext) ->
            Signatures.verify(
                proof.slice(0, Signatures.KEY_BYTES),
                signed(context, plaintext),
                proof.slice(Signatures.KEY_BYTES)));
  }

  /** Sound, except that it skips the signature of a message that is not ours. */
  public static Authenticator earlyExit() {
    return new Signing() {
      @Override
      public Optional<Opened> check(Senders senders, Context context, Aead.Decrypted inner) {
        return inner.authentic()
            ? SenderSignature.BOUND.check(senders, context, inner)
            : Optional.empty();
      }
    };
  }

  /**
   * Sound, except that the sender chooses the scalar of the decoy, and so how long it takes to
   * verify.
   */
  public static Authenticator chosenDecoy() {
    return new Signing() {
      @Override
      public Optional<Opened> check(Senders senders, Context context, Aead.Decrypted inner) {
        Bytes bytes = inner.plaintext();
        Bytes claimed = bytes.slice(KeyId.BYTES, overhead());
        Optional<PublicKey> friend = senders.find(new KeyId(bytes.asBuffer().getLong()));
        PublicKey sender = friend.orElse(context.receiver());
        Bytes plaintext = bytes.slice(overhead());
        byte[] scalar = claimed.slice(Signatures.KEY_BYTES).toArray();
        scalar[scalar.length - 1] &= 0x0f;
        Bytes decoy =
            Bytes.concat(Signatures.verificationKey(context.receiver()), Bytes.of(scalar));
        boolean candidate =
            Signatures.wellFormed(claimed) && inner.authentic() && friend.isPresent();
        boolean verified =
            Signatures.verify(
                Signatures.verificationKey(sender),
                SenderSignature.BOUND.coverage().of(sender, context, plaintext),
                candidate ? claimed : decoy);
        return Optional.ofNullable(verified && candidate ? new Opened(sender, plaintext) : null);
      }
    };
  }

  static Bytes id(PublicKey key) {
    return Sha256.of(key.bytes()).slice(0, KeyId.BYTES);
  }

  private static Bytes sign(Identity sender, Authenticator.Context context, Bytes plaintext) {
    return Signatures.sign(sender, signed(context, plaintext));
  }

  private static Bytes signed(Authenticator.Context context, Bytes plaintext) {
    return Bytes.concat(context.receiver().bytes(), context.header(), plaintext);
  }
}
