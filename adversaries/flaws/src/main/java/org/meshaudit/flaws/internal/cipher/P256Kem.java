package org.meshaudit.flaws.internal.cipher;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.util.BigIntegers;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.RememberedCurve;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.protocol.internal.cipher.Aead;
import org.meshaudit.protocol.internal.cipher.Hkdf;
import org.meshaudit.protocol.internal.cipher.Kem;

/** Hashed ElGamal on P-256 with compressed points, as in the paper's example. */
public final class P256Kem implements Kem {
  private static final X9ECParameters CURVE = CustomNamedCurves.getByName("secp256r1");
  private static final int POINT_BYTES = 33;

  /** The first hash of a counter that is a point: nobody knows its discrete logarithm. */
  private static final Bytes DUMMY =
      IntStream.iterate(0, i -> i + 1)
          .mapToObj(
              i ->
                  Bytes.concat(
                      Bytes.of((byte) 2), Sha256.of(Bytes.utf8("meshaudit dummy point " + i))))
          .filter(candidate -> decode(candidate).isPresent())
          .findFirst()
          .orElseThrow();

  @Override
  public int publicBytes() {
    return POINT_BYTES;
  }

  @Override
  public KeyPair generate(RandomSource random) {
    BigInteger wide = new BigInteger(1, Coins.bytes(random, 48).toArray());
    BigInteger scalar = wide.mod(CURVE.getN().subtract(BigInteger.ONE)).add(BigInteger.ONE);
    Secret secret = Secret.of(BigIntegers.asUnsignedByteArray(SECRET_BYTES, scalar));
    return new KeyPair(publicPoint(secret), secret);
  }

  @Override
  public boolean accepts(Bytes publicKey) {
    return decode(publicKey).isPresent();
  }

  @Override
  public Encapsulation encapsulate(Bytes publicKey, RandomSource random) {
    KeyPair ephemeral = generate(random);
    return new Encapsulation(
        ephemeral.publicKey(),
        derive(ephemeral.secret(), publicKey, ephemeral.publicKey()).orElseThrow());
  }

  @Override
  public Optional<Secret> decapsulate(KeyPair receiver, Bytes header) {
    return derive(receiver.secret(), header, header);
  }

  @Override
  public Bytes dummyKey(RandomSource random) {
    return DUMMY;
  }

  private static Bytes publicPoint(Secret scalar) {
    return RememberedCurve.once(
        'P',
        () ->
            Bytes.of(
                new FixedPointCombMultiplier()
                    .multiply(CURVE.getG(), new BigInteger(1, scalar.expose()))
                    .getEncoded(true)),
        Bytes.of(scalar.expose()));
  }

  /** Both ends arrive at one point, so it is remembered by the pair of public keys. */
  private static Optional<Secret> derive(Secret scalar, Bytes other, Bytes header) {
    Bytes own = publicPoint(scalar);
    Optional<Secret> shared =
        RememberedCurve.once(
            'A',
            () ->
                decode(other)
                    .map(
                        point ->
                            Secret.of(
                                point
                                    .multiply(new BigInteger(1, scalar.expose()))
                                    .getEncoded(true))),
            header,
            header.equals(own) ? other : own);
    return shared.map(secret -> Hkdf.derive(secret, Bytes.EMPTY, header, Aead.KEY_BYTES));
  }

  private static Optional<ECPoint> decode(Bytes encoded) {
    try {
      return encoded.length() == POINT_BYTES
          ? Optional.of(CURVE.getCurve().decodePoint(encoded.toArray()))
          : Optional.empty();
    } catch (IllegalArgumentException notOnCurve) {
      return Optional.empty();
    }
  }
}
