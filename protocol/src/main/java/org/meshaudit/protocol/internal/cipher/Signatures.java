package org.meshaudit.protocol.internal.cipher;

import java.nio.ByteBuffer;
import java.security.SecureRandom;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;

/** Ed25519 (RFC 8032) on the signing half of an identity: the last 32 bytes of each key. */
public final class Signatures {
  public static final int KEY_BYTES = Ed25519.PUBLIC_KEY_SIZE;
  public static final int BYTES = Ed25519.SIGNATURE_SIZE;

  /**
   * A signature to verify in place of one that cannot be right. Verification takes a time that
   * depends on the scalar and on a hash of the point, so a sender must neither choose nor know it.
   */
  public static final Bytes DECOY = drawDecoy();

  /** Bytes 23 to 30 of a point or a scalar, which in an honest signature are random. */
  private static final int WINDOW_AT = 23;

  /**
   * What the points of low order and the unreduced encodings have there. Zero also marks the
   * scalars that are small or next to the group's order. An honest signature has one with chance
   * 2^-61.
   */
  private static final long[] SHORTCUTS = {0, -1, 0x39b13802886d53fcL, 0xc64ec7fd7792ac03L};

  private Signatures() {}

  private static Bytes drawDecoy() {
    byte[] seed = new byte[KEY_BYTES];
    new SecureRandom().nextBytes(seed);
    return sign(signer(Secret.of(seed)), Bytes.EMPTY);
  }

  static Bytes verificationKey(byte[] seed) {
    byte[] key = new byte[KEY_BYTES];
    Ed25519.generatePublicKey(seed, 0, key, 0);
    return Bytes.of(key);
  }

  /** Returns an identity that can only sign. */
  public static Identity signer(Secret seed) {
    return new Identity(new PublicKey(verificationKey(seed.expose())), seed);
  }

  public static Bytes verificationKey(PublicKey key) {
    return key.bytes().slice(key.bytes().length() - KEY_BYTES);
  }

  /** Refuses what is not a canonical encoding of a curve point, and points of low order. */
  static boolean accepts(Bytes verificationKey) {
    return verificationKey.length() == KEY_BYTES
        && Ed25519.validatePublicKeyPartial(verificationKey.toArray(), 0);
  }

  /**
   * Returns whether {@link #verify} would do its whole work on these 64 bytes. It takes one square
   * root to find out, whatever they are.
   */
  public static boolean wellFormed(Bytes signature) {
    ByteBuffer bytes = signature.asBuffer();
    boolean shortcut = false;
    for (long window : SHORTCUTS) {
      shortcut |= bytes.getLong(WINDOW_AT) == window;
      shortcut |= bytes.getLong(KEY_BYTES + WINDOW_AT) == window;
    }
    // The scalars from 2^252 up to the order all have a window of zeros.
    boolean reduced = signature.get(BYTES - 1) < 0x10;
    return accepts((shortcut ? DECOY : signature).slice(0, KEY_BYTES)) && !shortcut && reduced;
  }

  public static Bytes sign(Identity signer, Bytes message) {
    byte[] secret = signer.secret().expose();
    byte[] key = verificationKey(signer.publicKey()).toArray();
    byte[] signature = new byte[BYTES];
    Ed25519.sign(
        secret,
        secret.length - KEY_BYTES,
        key,
        0,
        message.toArray(),
        0,
        message.length(),
        signature,
        0);
    return Bytes.of(signature);
  }

  public static boolean verify(Bytes verificationKey, Bytes message, Bytes signature) {
    return verificationKey.length() == KEY_BYTES
        && signature.length() == BYTES
        && Ed25519.verify(
            signature.toArray(),
            0,
            verificationKey.toArray(),
            0,
            message.toArray(),
            0,
            message.length());
  }
}
