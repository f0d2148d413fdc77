package org.meshaudit.protocol;

import java.math.BigInteger;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.protocol.internal.Sha256;

/**
 * What friends exchange: an encryption key followed by a verification key.
 *
 * @param bytes the encoding, which is checked when a device befriends it
 */
public record PublicKey(Bytes bytes) {
  private static final Bytes LABEL = Bytes.utf8("meshaudit v1 fingerprint");
  private static final int BLOCKS = 6;
  private static final int BLOCK_BYTES = 5;

  /**
   * Returns 30 digits for two people to compare. Finding another key with the same digits takes
   * about 2^99 tries.
   */
  public String fingerprint() {
    Bytes hash = Sha256.of(Bytes.concat(LABEL, bytes));
    return IntStream.range(0, BLOCKS)
        .mapToObj(block -> hash.slice(block * BLOCK_BYTES, (block + 1) * BLOCK_BYTES))
        .map(block -> new BigInteger(1, block.toArray()).longValue() % 100_000)
        .map(digits -> String.format(Locale.ROOT, "%05d", digits))
        .collect(Collectors.joining(" "));
  }
}
