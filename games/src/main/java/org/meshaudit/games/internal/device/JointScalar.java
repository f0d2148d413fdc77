package org.meshaudit.games.internal.device;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;
import org.bouncycastle.util.Arrays;
import org.bouncycastle.util.BigIntegers;
import org.meshaudit.protocol.Secret;

/**
 * Whoever knows both scalars of an X25519 agreement can get its result from the base point, which
 * is several times as fast. For games only: it does not run in constant time.
 */
final class JointScalar {
  private static final int BYTES = 32;
  private static final BigInteger ORDER =
      BigInteger.TWO.pow(252).add(new BigInteger("27742317777372353535851937790883648493"));
  private static final BigInteger TOP_BIT = BigInteger.TWO.pow(254);
  private static final BigInteger EIGHTH = BigInteger.valueOf(8).modInverse(ORDER);

  private JointScalar() {}

  /**
   * Returns a scalar whose public point is the agreement. X25519 takes only 2^254 + 8 m with m
   * below 2^251, which is half of all residues. But a product and its negative give one u, so
   * nearly always one of them fits.
   */
  static Optional<Secret> of(Secret one, Secret other) {
    BigInteger product = clamped(one).multiply(clamped(other));
    return Stream.of(product, product.negate())
        .map(each -> each.subtract(TOP_BIT).multiply(EIGHTH).mod(ORDER))
        .filter(m -> m.bitLength() <= 251)
        .findFirst()
        .map(
            m ->
                Secret.of(
                    Arrays.reverse(
                        BigIntegers.asUnsignedByteArray(BYTES, TOP_BIT.add(m.shiftLeft(3))))));
  }

  private static BigInteger clamped(Secret scalar) {
    return new BigInteger(1, Arrays.reverse(scalar.expose()))
        .clearBit(255)
        .setBit(254)
        .shiftRight(3)
        .shiftLeft(3);
  }
}
