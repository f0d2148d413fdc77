package org.meshaudit.protocol.internal.directory;

import java.math.BigInteger;
import java.util.Optional;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.math.ec.ECAlgorithms;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.util.BigIntegers;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.Sha256;

/**
 * ECVRF-P256-SHA256-TAI of RFC 9381, under the RFC's names. Hashing to the curve takes a time that
 * depends on the input, and Bouncy Castle's field arithmetic makes no promise of constant time.
 */
public final class EcVrf implements Vrf {
  public static final Vrf P256 = new EcVrf();

  private static final X9ECParameters CURVE = CustomNamedCurves.getByName("P-256");
  private static final BigInteger Q = CURVE.getN();
  private static final byte SUITE = 1;
  private static final byte ENCODE = 1;
  private static final byte CHALLENGE = 2;
  private static final byte OUTPUT = 3;
  private static final int C_BYTES = 16;
  private static final int S_BYTES = 32;

  private record KeyHolder(Secret secret, Bytes publicKey) implements Prover {
    @Override
    public Evaluation prove(Bytes alpha) {
      BigInteger x = scalar(secret);
      ECPoint h = encodeToCurve(publicKey, alpha);
      ECPoint gamma = times(h, x);
      HMacDSAKCalculator rfc6979 = new HMacDSAKCalculator(new SHA256Digest());
      rfc6979.init(Q, x, Sha256.of(encode(h)).toArray());
      BigInteger k = rfc6979.nextK();
      Bytes c = challenge(publicKey, h, gamma, times(CURVE.getG(), k), times(h, k));
      BigInteger s = k.add(integer(c).multiply(x)).mod(Q);
      return new Evaluation(
          hash(OUTPUT, encode(gamma)),
          Bytes.concat(encode(gamma), c, Bytes.of(BigIntegers.asUnsignedByteArray(S_BYTES, s))));
    }
  }

  private EcVrf() {}

  /** Takes the secret as a big-endian integer modulo the group's order. */
  @Override
  public Prover prover(Secret secret) {
    return new KeyHolder(secret, encode(times(CURVE.getG(), scalar(secret))));
  }

  @Override
  public Optional<Bytes> verify(Bytes publicKey, Bytes alpha, Bytes proof) {
    if (publicKey.length() != KEY_BYTES || proof.length() != PROOF_BYTES) {
      return Optional.empty();
    }
    ECPoint y = decode(publicKey).orElse(null);
    ECPoint gamma = decode(proof.slice(0, KEY_BYTES)).orElse(null);
    Bytes c = proof.slice(KEY_BYTES, KEY_BYTES + C_BYTES);
    BigInteger s = integer(proof.slice(KEY_BYTES + C_BYTES));
    if (y == null || gamma == null || s.compareTo(Q) >= 0) {
      return Optional.empty();
    }
    ECPoint h = encodeToCurve(publicKey, alpha);
    ECPoint u = ECAlgorithms.sumOfTwoMultiplies(CURVE.getG(), s, y.negate(), integer(c));
    ECPoint v = ECAlgorithms.sumOfTwoMultiplies(h, s, gamma.negate(), integer(c));
    return challenge(publicKey, h, gamma, u, v).equals(c)
        ? Optional.of(hash(OUTPUT, encode(gamma)))
        : Optional.empty();
  }

  private static ECPoint encodeToCurve(Bytes publicKey, Bytes alpha) {
    for (int counter = 0; counter < 256; counter++) {
      Bytes x = hash(ENCODE, Bytes.concat(publicKey, alpha, Bytes.of((byte) counter)));
      Optional<ECPoint> point = decode(Bytes.concat(Bytes.of((byte) 2), x));
      if (point.isPresent()) {
        return point.get();
      }
    }
    throw new IllegalStateException("256 hashes in a row missed the curve");
  }

  private static Bytes challenge(Bytes y, ECPoint h, ECPoint gamma, ECPoint u, ECPoint v) {
    return hash(CHALLENGE, Bytes.concat(y, encode(h), encode(gamma), encode(u), encode(v)))
        .slice(0, C_BYTES);
  }

  private static Bytes hash(byte domain, Bytes input) {
    return Sha256.of(Bytes.concat(Bytes.of(SUITE, domain), input, Bytes.of((byte) 0)));
  }

  /** The comb does the same point operations for every scalar, as a secret one needs. */
  private static ECPoint times(ECPoint point, BigInteger secret) {
    return new FixedPointCombMultiplier().multiply(point, secret).normalize();
  }

  private static Bytes encode(ECPoint point) {
    return Bytes.of(point.getEncoded(true));
  }

  /** At 33 bytes only compressed points decode, so never the point at infinity. */
  private static Optional<ECPoint> decode(Bytes encoding) {
    try {
      return Optional.of(CURVE.getCurve().decodePoint(encoding.toArray()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static BigInteger scalar(Secret secret) {
    return new BigInteger(1, secret.expose()).mod(Q);
  }

  private static BigInteger integer(Bytes bigEndian) {
    return new BigInteger(1, bigEndian.toArray());
  }
}
