package org.meshaudit.hybrids.internal.timing;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.util.Arrays;
import org.bouncycastle.util.BigIntegers;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.cipher.Authenticator;
import org.meshaudit.protocol.internal.cipher.KeyId;
import org.meshaudit.protocol.internal.cipher.SenderSignature;
import org.meshaudit.protocol.internal.cipher.Signatures;

/** What an adversary who has only public cards can put inside a valid outer layer. */
public enum CraftedInput {
  ZERO_SIGNATURE(false, "a stranger's id and a signature of zeros"),
  TOP_SCALAR(false, "a stranger's id and the scalar 2^252"),
  ZERO_SCALAR(true, "a contact's id and the scalar 0"),
  RANDOM_SCALAR(true, "a contact's id and a random scalar"),
  TUNED_SCALAR(true, "a contact's id and a scalar tuned to the verifier's algorithm");

  private static final int TOP_BIT = 252;
  private static final BigInteger ORDER =
      BigInteger.ONE.shiftLeft(TOP_BIT).add(new BigInteger("14def9dea2f79cd65812631a5cf5d3ed", 16));

  private final boolean namesContact;
  private final String description;

  CraftedInput(boolean namesContact, String description) {
    this.namesContact = namesContact;
    this.description = description;
  }

  public String description() {
    return description;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Bytes inner(
      PublicKey contact,
      PublicKey stranger,
      Authenticator.Context context,
      Bytes text,
      Coins coins) {
    PublicKey named = namesContact ? contact : stranger;
    Bytes point =
        this == ZERO_SIGNATURE
            ? Bytes.repeat(0, Signatures.KEY_BYTES)
            : Signatures.verificationKey(stranger);
    BigInteger scalar =
        switch (this) {
          case ZERO_SIGNATURE, ZERO_SCALAR -> BigInteger.ZERO;
          case TOP_SCALAR -> BigInteger.ONE.shiftLeft(TOP_BIT);
          case RANDOM_SCALAR -> reduce(Coins.bytes(coins, Signatures.BYTES).toArray());
          case TUNED_SCALAR ->
              tuned(
                  Bytes.concat(
                      point,
                      Signatures.verificationKey(named),
                      SenderSignature.BOUND.coverage().of(named, context, text)));
        };
    return Bytes.concat(
        Bytes.of(ByteBuffer.allocate(KeyId.BYTES).putLong(KeyId.of(named).value()).array()),
        point,
        Bytes.of(Arrays.reverse(BigIntegers.asUnsignedByteArray(Signatures.KEY_BYTES, scalar))),
        text);
  }

  /**
   * Bouncy Castle writes the hash as a ratio of two short numbers, and multiplies the base point by
   * the scalar times the denominator. The denominator's inverse makes that product 1 or -1.
   */
  private static BigInteger tuned(Bytes hashed) {
    SHA512Digest digest = new SHA512Digest();
    digest.update(hashed.toArray(), 0, hashed.length());
    byte[] hash = new byte[digest.getDigestSize()];
    digest.doFinal(hash, 0);
    BigInteger[] longer = {ORDER, BigInteger.ZERO};
    BigInteger[] shorter = {reduce(hash), BigInteger.ONE};
    // Euclid's algorithm, stopped halfway.
    while (shorter[0].bitLength() > TOP_BIT / 2) {
      BigInteger[] division = longer[0].divideAndRemainder(shorter[0]);
      BigInteger[] next = {division[1], longer[1].subtract(division[0].multiply(shorter[1]))};
      longer = shorter;
      shorter = next;
    }
    return shorter[1].modInverse(ORDER);
  }

  private static BigInteger reduce(byte[] littleEndian) {
    return new BigInteger(1, Arrays.reverse(littleEndian)).mod(ORDER);
  }
}
