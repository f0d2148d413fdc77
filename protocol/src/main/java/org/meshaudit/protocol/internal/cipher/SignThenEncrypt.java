package org.meshaudit.protocol.internal.cipher;

import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.RandomSource;

/**
 * A ciphertext is {@code header | aead(authenticated plaintext)}, with the header as associated
 * data.
 */
public record SignThenEncrypt(Kem kem, Aead aead, Authenticator authenticator)
    implements Signcryption {
  /** X25519, HKDF-SHA-256, AES-256-GCM and Ed25519. */
  public static final SignThenEncrypt HARDENED = hardened(Curve25519.DIRECT);

  public static SignThenEncrypt hardened(Curve25519 curve) {
    return new SignThenEncrypt(
        new X25519Kem(curve),
        new AesGcm(),
        new SenderSignature(SenderSignature.BOUND.coverage(), curve));
  }

  @Override
  public int overhead() {
    return kem.publicBytes() + aead.overhead() + authenticator.overhead();
  }

  @Override
  public Identity generate(RandomSource random) {
    Kem.KeyPair encryption = kem.generate(random);
    byte[] seed = new byte[Signatures.KEY_BYTES];
    random.nextBytes(seed);
    ByteBuffer secret =
        ByteBuffer.allocate(Kem.SECRET_BYTES + seed.length)
            .put(encryption.secret().expose())
            .put(seed);
    return new Identity(
        new PublicKey(Bytes.concat(encryption.publicKey(), Signatures.verificationKey(seed))),
        Secret.of(secret.array()));
  }

  @Override
  public boolean accepts(PublicKey key) {
    return key.bytes().length() == kem.publicBytes() + Signatures.KEY_BYTES
        && kem.accepts(encryptionKey(key))
        && Signatures.accepts(Signatures.verificationKey(key));
  }

  @Override
  public PublicKey dummyReceiver(Identity sender, RandomSource random) {
    return new PublicKey(
        Bytes.concat(kem.dummyKey(random), Signatures.verificationKey(sender.publicKey())));
  }

  @Override
  public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
    return wrap(receiver, context -> authenticator.attach(sender, context, plaintext), random);
  }

  @Override
  public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
    return unwrap(receiver, ciphertext)
        .flatMap(
            inner ->
                authenticator.check(
                    senders,
                    new Authenticator.Context(receiver.publicKey(), header(ciphertext)),
                    inner));
  }

  /** Adds the outer layer, which takes no secret: anyone can do this to any inner layer. */
  public Bytes wrap(
      PublicKey receiver, Function<Authenticator.Context, Bytes> inner, RandomSource random) {
    Kem.Encapsulation outer = kem.encapsulate(encryptionKey(receiver), random);
    Bytes authenticated = inner.apply(new Authenticator.Context(receiver, outer.header()));
    return Bytes.concat(outer.header(), aead.encrypt(outer.key(), outer.header(), authenticated));
  }

  public Bytes wrap(
      PublicKey receiver, Function<Authenticator.Context, Bytes> inner, SecureRandom random) {
    return wrap(receiver, inner, RandomSource.of(random));
  }

  /** Removes the outer layer. Returns nothing only for what every receiver refuses. */
  public Optional<Aead.Decrypted> unwrap(Identity receiver, Bytes ciphertext) {
    if (ciphertext.length() < overhead()) {
      return Optional.empty();
    }
    Bytes header = header(ciphertext);
    Secret scalar = Secret.of(Arrays.copyOf(receiver.secret().expose(), Kem.SECRET_BYTES));
    return kem.decapsulate(new Kem.KeyPair(encryptionKey(receiver.publicKey()), scalar), header)
        .map(key -> aead.decrypt(key, header, ciphertext.slice(header.length())));
  }

  private Bytes header(Bytes ciphertext) {
    return ciphertext.slice(0, kem.publicBytes());
  }

  private Bytes encryptionKey(PublicKey key) {
    return key.bytes().slice(0, kem.publicBytes());
  }
}
