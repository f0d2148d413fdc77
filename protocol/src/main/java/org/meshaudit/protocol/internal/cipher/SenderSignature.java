package org.meshaudit.protocol.internal.cipher;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;

/** Lays out {@code sender id | signature | plaintext}. */
public record SenderSignature(Coverage coverage, Curve25519 curve) implements Authenticator {
  private static final Bytes LABEL = Bytes.utf8("meshaudit v1 signature");

  /**
   * Covers the receiver, so that a friend cannot pass a message on as if it had been written to
   * someone else, and the header, so that nobody can give it a second ciphertext.
   */
  public static final SenderSignature BOUND =
      new SenderSignature(
          (sender, context, plaintext) ->
              Bytes.concat(
                  LABEL, sender.bytes(), context.receiver().bytes(), context.header(), plaintext));

  /** Chooses the bytes that are signed. */
  @FunctionalInterface
  public interface Coverage {
    Bytes of(PublicKey sender, Context context, Bytes plaintext);
  }

  public SenderSignature(Coverage coverage) {
    this(coverage, Curve25519.DIRECT);
  }

  @Override
  public int overhead() {
    return KeyId.BYTES + Signatures.BYTES;
  }

  @Override
  public Bytes attach(Identity sender, Context context, Bytes plaintext) {
    byte[] id =
        ByteBuffer.allocate(KeyId.BYTES).putLong(KeyId.of(sender.publicKey()).value()).array();
    Bytes signature = curve.sign(sender, coverage.of(sender.publicKey(), context, plaintext));
    return Bytes.concat(Bytes.of(id), signature, plaintext);
  }

  @Override
  public Optional<Signcryption.Opened> check(
      Signcryption.Senders senders, Context context, Aead.Decrypted inner) {
    Bytes bytes = inner.plaintext();
    KeyId id = new KeyId(bytes.asBuffer().getLong());
    Optional<PublicKey> nearest = senders.nearest(id);
    PublicKey sender = nearest.orElse(context.receiver());
    boolean known = KeyId.of(sender).equals(id) && nearest.isPresent();
    Signcryption.Opened opened = new Signcryption.Opened(sender, bytes.slice(overhead()));
    Bytes claimed = bytes.slice(KeyId.BYTES, overhead());
    // Anyone can make an authentic outer layer. Were a malformed signature inside it verified,
    // the early exit would single out the receiver.
    boolean candidate = Signatures.wellFormed(claimed) && inner.authentic() && known;
    boolean verified =
        curve.verify(
            Signatures.verificationKey(sender),
            coverage.of(sender, context, opened.plaintext()),
            candidate ? claimed : Signatures.DECOY);
    return Optional.ofNullable(verified && candidate ? opened : null);
  }
}
