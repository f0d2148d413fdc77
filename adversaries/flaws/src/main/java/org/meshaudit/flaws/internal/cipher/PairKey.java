package org.meshaudit.flaws.internal.cipher;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.RememberedCurve;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Aead;
import org.meshaudit.protocol.internal.cipher.AesGcm;
import org.meshaudit.protocol.internal.cipher.ForwardingCipher;
import org.meshaudit.protocol.internal.cipher.Hkdf;
import org.meshaudit.protocol.internal.cipher.Kem;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.X25519Kem;

/**
 * Encrypts under the Diffie-Hellman key of the two identities, the same in both directions. The XOR
 * of their ids tells each who the other is.
 */
public final class PairKey extends ForwardingCipher {
  private static final int HEADER_BYTES = KeyId.BYTES + 16;
  private static final Aead AEAD = new AesGcm();

  public PairKey() {
    super(RememberedCurve.CIPHER);
  }

  @Override
  public int overhead() {
    return HEADER_BYTES + AEAD.overhead();
  }

  @Override
  public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
    long pair = KeyId.of(sender.publicKey()).value() ^ KeyId.of(receiver).value();
    Bytes header =
        Bytes.concat(
            Bytes.of(ByteBuffer.allocate(KeyId.BYTES).putLong(pair).array()),
            Coins.bytes(random, 16));
    return Bytes.concat(header, AEAD.encrypt(key(sender, receiver, header), header, plaintext));
  }

  @Override
  public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
    if (ciphertext.length() < overhead()) {
      return Optional.empty();
    }
    Bytes header = ciphertext.slice(0, HEADER_BYTES);
    return senders
        .find(new KeyId(header.asBuffer().getLong() ^ KeyId.of(receiver.publicKey()).value()))
        .flatMap(
            peer ->
                Optional.of(
                        AEAD.decrypt(
                            key(receiver, peer, header), header, ciphertext.slice(HEADER_BYTES)))
                    .filter(Aead.Decrypted::authentic)
                    .map(inner -> new Opened(peer, inner.plaintext())));
  }

  private static Secret key(Identity own, PublicKey peer, Bytes header) {
    Secret scalar = Secret.of(Arrays.copyOf(own.secret().expose(), Kem.SECRET_BYTES));
    return Hkdf.derive(
        new X25519Kem().agree(scalar, peer.bytes().slice(0, 32)).orElseThrow(),
        header,
        Bytes.EMPTY,
        Aead.KEY_BYTES);
  }
}
