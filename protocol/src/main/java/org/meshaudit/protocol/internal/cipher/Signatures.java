package org.meshaudit.protocol.internal.cipher;

import java.math.BigInteger;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;

/** Ed25519 (RFC 8032) on the signing half of an identity: the last 32 bytes of each key. */
public final class Signatures {
  public static final int KEY_BYTES = Ed25519.PUBLIC_KEY_SIZE;
  public static final int BYTES = Ed25519.SIGNATURE_SIZE;

  private static final BigInteger ORDER =
      BigInteger.ONE.shiftLeft(252).add(new BigInteger("14def9dea2f79cd65812631a5cf5d3ed", 16));

  private Signatures() {}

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

  /** Returns whether {@link #verify} would do its whole work on these 64 bytes. */
  static boolean wellFormed(Bytes signature) {
    boolean point = accepts(signature.slice(0, KEY_BYTES));
    byte[] scalar = org.bouncycastle.util.Arrays.reverse(signature.slice(KEY_BYTES).toArray());
    return new BigInteger(1, scalar).compareTo(ORDER) < 0 && point;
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
