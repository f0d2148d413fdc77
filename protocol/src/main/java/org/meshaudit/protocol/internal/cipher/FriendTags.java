package org.meshaudit.protocol.internal.cipher;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.KeyParameter;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Sha256;

/**
 * The paper's per-friend MAC: the hardened ciphertext, then 8 bytes of HMAC-SHA-256 of its hash,
 * under a key that the sender and the receiver derive from their long-term keys. A {@link
 * FriendFilter} then decrypts only what is tagged for it.
 *
 * <p>Unlike the plain cipher, this lets whoever later takes a sender's secret key tell which friend
 * each recorded message was for.
 */
public final class FriendTags extends ForwardingCipher {
  static final int TAG_BYTES = 8;

  private static final Bytes LABEL = Bytes.utf8("meshaudit v1 friend tag");
  private static final X25519Kem KEM = new X25519Kem();

  /** The MAC for one direction between two users. */
  static final class Key {
    private final HMac mac = new HMac(new SHA256Digest());
    private final byte[] output = new byte[mac.getMacSize()];

    /** {@code self} is the sender or the receiver, and both keys are well formed. */
    Key(Identity self, PublicKey sender, PublicKey receiver) {
      PublicKey peer = sender.equals(self.publicKey()) ? receiver : sender;
      Secret scalar = Secret.of(Arrays.copyOf(self.secret().expose(), Kem.SECRET_BYTES));
      Secret shared =
          KEM.agree(scalar, peer.bytes().slice(0, KEM.publicBytes()))
              .orElseThrow(() -> new IllegalArgumentException("not a valid key: " + peer));
      Bytes info = Bytes.concat(LABEL, sender.bytes(), receiver.bytes());
      mac.init(new KeyParameter(Hkdf.derive(shared, Bytes.EMPTY, info, output.length).expose()));
    }

    long tag(byte[] hash) {
      mac.update(hash, 0, hash.length);
      mac.doFinal(output, 0);
      return ByteBuffer.wrap(output).getLong();
    }
  }

  public FriendTags() {
    super(SignThenEncrypt.HARDENED);
  }

  /** Returns what the tag of this ciphertext covers. */
  static byte[] hash(Bytes ciphertext) {
    return Sha256.of(untagged(ciphertext)).toArray();
  }

  static long tag(Bytes ciphertext) {
    return ciphertext.asBuffer().getLong(ciphertext.length() - TAG_BYTES);
  }

  @Override
  public int overhead() {
    return real.overhead() + TAG_BYTES;
  }

  /** Derives the key each time, so that a friend costs the same work as a dummy's fresh key. */
  @Override
  public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
    Bytes sealed = real.seal(sender, receiver, plaintext, random);
    long tag = new Key(sender, sender.publicKey(), receiver).tag(Sha256.of(sealed).toArray());
    return Bytes.concat(sealed, Bytes.of(ByteBuffer.allocate(TAG_BYTES).putLong(tag).array()));
  }

  /** The tag must be the signer's, or any other friend could give a message a second form. */
  @Override
  public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
    if (ciphertext.length() < overhead()) {
      return Optional.empty();
    }
    return real.open(receiver, senders, untagged(ciphertext))
        .filter(
            opened ->
                new Key(receiver, opened.sender(), receiver.publicKey()).tag(hash(ciphertext))
                    == tag(ciphertext));
  }

  private static Bytes untagged(Bytes ciphertext) {
    return ciphertext.slice(0, ciphertext.length() - TAG_BYTES);
  }
}
