package org.meshaudit.protocol.internal.cipher;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import org.bouncycastle.math.ec.rfc7748.X25519;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.RandomSource;

/** Hashed Diffie-Hellman on Curve25519 (RFC 7748), with both public keys in the derivation. */
public final class X25519Kem implements Kem {
  private static final Bytes LABEL = Bytes.utf8("meshaudit v1 key");
  private static final BigInteger PRIME =
      BigInteger.ONE.shiftLeft(255).subtract(BigInteger.valueOf(19));

  /** The u-coordinates below the prime of the points whose order divides 8, twist included. */
  private static final Set<BigInteger> LOW_ORDER =
      Set.of(
          BigInteger.ZERO,
          BigInteger.ONE,
          PRIME.subtract(BigInteger.ONE),
          coordinate(
              Bytes.fromHex("e0eb7a7c3b41b8ae1656e3faf19fc46ada098deb9c32b1fd866205165f49b800")),
          coordinate(
              Bytes.fromHex("5f9c95bca3508c24b1d0b1559c83ef5b04445cc4581c8e86d8224eddd09f1157")));

  private final Curve25519 curve;

  public X25519Kem() {
    this(Curve25519.DIRECT);
  }

  X25519Kem(Curve25519 curve) {
    this.curve = curve;
  }

  @Override
  public int publicBytes() {
    return X25519.POINT_SIZE;
  }

  @Override
  public KeyPair generate(RandomSource random) {
    byte[] scalar = new byte[SECRET_BYTES];
    random.nextBytes(scalar);
    Secret secret = Secret.of(scalar);
    return new KeyPair(curve.publicPoint(secret), secret);
  }

  /** Refuses low-order points, and the second encodings that RFC 7748 would reduce or mask. */
  @Override
  public boolean accepts(Bytes publicKey) {
    if (publicKey.length() != X25519.POINT_SIZE) {
      return false;
    }
    BigInteger u = coordinate(publicKey);
    return u.compareTo(PRIME) < 0 && !LOW_ORDER.contains(u);
  }

  @Override
  public Encapsulation encapsulate(Bytes publicKey, RandomSource random) {
    KeyPair ephemeral = generate(random);
    Secret shared =
        agree(ephemeral.secret(), publicKey)
            .orElseThrow(
                () -> new IllegalArgumentException("not a valid X25519 key: " + publicKey));
    return new Encapsulation(
        ephemeral.publicKey(), derive(shared, ephemeral.publicKey(), publicKey));
  }

  @Override
  public Optional<Secret> decapsulate(KeyPair receiver, Bytes header) {
    return agree(receiver.secret(), header)
        .map(shared -> derive(shared, header, receiver.publicKey()));
  }

  /** Returns the raw shared secret, or nothing for a point that {@link #accepts} refuses. */
  public Optional<Secret> agree(Secret scalar, Bytes point) {
    return accepts(point) ? curve.agree(scalar, point) : Optional.empty();
  }

  private static Secret derive(Secret shared, Bytes header, Bytes receiver) {
    return Hkdf.derive(shared, Bytes.EMPTY, Bytes.concat(LABEL, header, receiver), Aead.KEY_BYTES);
  }

  private static BigInteger coordinate(Bytes littleEndian) {
    return new BigInteger(1, org.bouncycastle.util.Arrays.reverse(littleEndian.toArray()));
  }
}
