package org.meshaudit.protocol;

import java.math.BigInteger;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.protocol.internal.Sha256;

/** Digits for people to compare: six blocks of five. */
final class FingerprintDigits {
  private static final int BLOCKS = 6;
  private static final int BLOCK_BYTES = 5;

  private FingerprintDigits() {}

  static String of(Bytes label, Bytes key) {
    Bytes hash = Sha256.of(Bytes.concat(label, key));
    return IntStream.range(0, BLOCKS)
        .mapToObj(block -> hash.slice(block * BLOCK_BYTES, (block + 1) * BLOCK_BYTES))
        .map(block -> new BigInteger(1, block.toArray()).longValue() % 100_000)
        .map(digits -> String.format(Locale.ROOT, "%05d", digits))
        .collect(Collectors.joining(" "));
  }
}
